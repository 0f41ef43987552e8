package org.tsutae.agent.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.channel.HearingCheck;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.word.Questions;
import org.tsutae.agent.word.TaskWording;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.consent.Part;
import org.tsutae.language.Language;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.BrainResponse.Verdict;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.EegEvent.Task;
import org.tsutae.sessionlog.EegEvent.Training;
import org.tsutae.sessionlog.HearingEvent;
import org.tsutae.sessionlog.HearingEvent.HearingAssessed;
import org.tsutae.sessionlog.HearingEvent.SoundsPlayed;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.AnswerUnclear;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.SignalEvent.CalibrationJudged;
import org.tsutae.sessionlog.UnclearReason;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.standin.SimulatedEeg;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.statistics.Accuracy;
import org.tsutae.sync.Sync;

class EegSessionTest {
    private static final int RATE_HZ = (int) SimulatedEeg.RATE_HZ;

    @TempDir
    Path path;

    private TestHome home;

    @AfterEach
    void close() {
        home.close();
    }

    @Test
    void screeningLeadsToAModelThatIsTestedAndThenFindsAWord() {
        start(Channels.EEG_ADAPTIVE, SimulatedPatient.STRONG);
        home.act(new EegEvent.ScreeningStarted(3));
        List<Task> proposed = new ArrayList<>();
        while (home.session().screening().isPresent()) {
            proposed.add(home.session().screening().orElseThrow().nextTask());
            // In a fixed order, so that the result is the same every time.
            home.ask(new TaskWording(Language.JA)
                    .screening(List.of(Task.values()).get(proposed.size() % 3)));
        }
        assertThat(proposed.stream()
                        .collect(Collectors.groupingBy(task -> task, Collectors.counting()))
                        .values())
                .containsExactly(6L, 6L, 6L);
        EegEvent.Pair best = home.session()
                .last(EegEvent.ScreeningFinished.class)
                .orElseThrow()
                .pairs()
                .get(0);
        assertThat(best.second()).isEqualTo(Task.SUBTRACTION);

        home.bedside.stop();
        home.start(Channels.EEG_ADAPTIVE, Duration.ofHours(4));
        assertThat(home.bedside.models().screening().orElseThrow().pairs()).startsWith(best);
        CalibrationJudged judged = train(best.first(), best.second(), Training.COMBINED);
        assertThat(judged.passed()).isTrue();
        assertThat(judged.pastTrials())
                .as("the screening's trials of those two tasks")
                .isEqualTo(12);

        home.act(new EegEvent.OnlineTestStarted(1));
        List<Boolean> asked = new ArrayList<>();
        while (home.session().onlineTest().orElseThrow().next().isPresent()) {
            asked.add(home.session().onlineTest().orElseThrow().next().orElseThrow());
            home.ask(Questions.in(Language.JA).knownAnswer(Question.Purpose.ONLINE_TEST, asked.get(asked.size() - 1)));
        }
        assertThat(Collections.frequency(asked, true)).isEqualTo(5);
        assertThat(Accuracy.of(home.session().onlineTest().orElseThrow().hits()).right())
                .isGreaterThanOrEqualTo(7);

        home.startGuidedWord(TestHome.MEDAKA);
        while (home.session().guidedWord().isPresent()) {
            home.session().warning().ifPresent(symptom -> home.act(new SignalEvent.WarningDismissed()));
            home.ask(home.nextQuestion());
        }
        assertThat(home.session()
                        .last(WordEvent.WordConcluded.class)
                        .orElseThrow()
                        .word()
                        .reading())
                .isEqualTo("めだか");
    }

    @ParameterizedTest
    @ValueSource(strings = {Channels.EEG_ADAPTIVE, Channels.EEG_PAPER})
    void aStoredModelServesAgainAfterTenTrialsButNotWithItsAnswersSwapped(String channel) {
        start(channel, SimulatedPatient.MAX_RESPONSE_SIZE);
        assertThat(home.bedside.models().stored()).isEmpty();
        assertThat(train(Task.LEFT_HAND, Task.SUBTRACTION, Training.NEW).passed())
                .isTrue();
        home.bedside.stop();
        home.start(channel, Duration.ofHours(4));

        assertThat(home.bedside.models().recent())
                .as("a model that needs no check")
                .isEmpty();
        CalibrationJudged checked = train(Task.LEFT_HAND, Task.SUBTRACTION, Training.STORED);
        assertThat(checked.byStoredModel() && checked.passed()).isTrue();
        assertThat(checked.trials()).isEqualTo(10);

        CalibrationJudged retrained = train(Task.SUBTRACTION, Task.LEFT_HAND, Training.STORED);
        assertThat(retrained.byStoredModel()).isFalse();
        assertThat(retrained.pastVisits()).isEqualTo(2);
        assertThat(((AnswerGiven) home.ask(new Question(Question.Purpose.FREE, "?", true, null))).yes())
                .isTrue();
    }

    @Test
    void aLooseElectrodeOrAGapGivesNoAnswer() {
        start(Channels.EEG_ADAPTIVE, SimulatedPatient.STRONG);
        train(Task.LEFT_HAND, Task.SUBTRACTION, Training.NEW);
        Question question = new Question(Question.Purpose.FREE, "?", true, null);

        home.source.fault = frame -> {
            frame.values()[4] = 0;
            return frame;
        };
        assertThat(((AnswerUnclear) home.ask(question)).reason()).isEqualTo(UnclearReason.ELECTRODE);
        home.source.fault = frame -> frame.timeSeconds() % 5 < 0.2 ? null : frame;
        assertThat(((AnswerUnclear) home.ask(question)).reason()).isEqualTo(UnclearReason.GAP);
    }

    @Test
    void theHearingCheckFindsBothWavesAtTheDevicesLatencyAndAPauseVoidsARun() {
        start(Channels.EEG_ADAPTIVE, SimulatedPatient.STRONG);
        home.act(new HearingEvent.HearingCheckStarted(2));
        home.bedside.sounds().start(home.session().revision());
        home.bedside.pause();
        home.bedside.resume(TestHome.PARTNER);
        assertThatThrownBy(() -> home.bedside.sounds().beginAt(home.session().revision(), 1))
                .isInstanceOf(Refusal.class);

        HearingAssessed result = checkHearing(2, 300);

        assertThat(result.balanced()).isTrue();
        assertThat(result.sounds()).isEqualTo(280);
        assertThat(List.of(result.mmn().verdict(), result.p300().verdict())).containsOnly(Verdict.DETECTED);
        assertThat(result.mmn().clearest().fromMillis()).isBetween(100.0, 240.0);
        assertThat(result.p300().clearest().fromMillis()).isBetween(280.0, 430.0);
        assertThat(Json.write(result).length()).isLessThan(Sync.MAX_ENTRY_BYTES / 2);
        List<LogEntry> log = home.folder.log().session(home.session().id());
        assertThat(log.stream()
                        .filter(entry -> entry.event() instanceof HearingEvent)
                        .map(Part.sorter(log)))
                .containsOnly(Part.SIGNAL);
    }

    @Test
    void flatElectrodesGiveTooFewResponsesAndNoVerdict() {
        start(Channels.EEG_PAPER, SimulatedPatient.STRONG);
        home.source.fault = frame -> new SampleSource.Frame(frame.timeSeconds(), new double[frame.values().length]);

        assertThat(checkHearing(1, 0).p300().verdict()).isEqualTo(Verdict.TOO_FEW);
    }

    @Test
    void onsetsThatCannotBeThoseOfTheRunAreRefused() {
        start(Channels.EEG_PAPER, 0);
        HearingCheck check = new HearingCheck(2, List.of(), 1, null);
        List<Double> seconds =
                check.schedule(10).stream().map(HearingEvent.Onset::seconds).toList();
        List<Double> leaping = IntStream.range(0, seconds.size())
                .mapToObj(i -> seconds.get(i) + (i > 70 ? 1 : 0))
                .toList();

        assertThat(check.measuredAt(seconds, 9, 100)).contains(check.schedule(10));
        assertThat(check.measuredAt(seconds, 11, 100)).isEmpty();
        assertThat(check.measuredAt(seconds, 9, 50)).isEmpty();
        assertThat(check.measuredAt(seconds.subList(0, 139), 9, 100)).isEmpty();
        assertThat(check.measuredAt(leaping, 9, 100)).isEmpty();
    }

    @Test
    void noSumComesTwiceAndTheCueDoesNotDependOnTheAnswer() {
        start(Channels.EEG_PAPER, 0);
        TaskWording wording = new TaskWording(Language.EN);
        var tasks = new EegEvent.TasksChosen(Task.TONGUE, Task.SUBTRACTION, Training.NEW);
        Function<Boolean, Question> known =
                yes -> Questions.in(Language.EN).knownAnswer(Question.Purpose.CALIBRATION, yes);

        assertThat(IntStream.range(0, 6293)
                        .mapToObj(i -> wording.cue(wording.screening(Task.SUBTRACTION), tasks, i))
                        .distinct())
                .hasSize(6293);
        assertThat(wording.cue(known.apply(true), tasks, 0))
                .isEqualTo("Yes: tongue. No: 101 minus 7.")
                .isEqualTo(wording.cue(known.apply(false), tasks, 0));
    }

    private void start(String channel, double response) {
        home = new TestHome(path, Sensor.EEG, response);
        home.start(channel, Duration.ofHours(4));
    }

    private CalibrationJudged train(Task yes, Task no, Training training) {
        home.bedside.calibrate(home.session().revision(), new EegEvent.TasksChosen(yes, no, training));
        while (home.session().calibration().orElseThrow().wantsTrials()) {
            home.askCalibration();
        }
        return home.session().calibration().orElseThrow().judged();
    }

    private HearingAssessed checkHearing(int runs, int latencyMillis) {
        home.act(new HearingEvent.HearingCheckStarted(runs));
        while (home.session().hearingCheck().orElseThrow().wantsRuns()) {
            home.bedside.sounds().start(home.session().revision());
            HearingCheck check = home.session().hearingCheck().orElseThrow();
            double first = home.bedside.now().elapsedSeconds() + 1;
            home.bedside.sounds().beginAt(home.session().revision(), first + latencyMillis / 1000.0);
            home.step(82 * RATE_HZ);
            home.bedside
                    .sounds()
                    .finish(
                            home.session().revision(),
                            session -> chunks -> new SoundsPlayed(
                                    check.attended(), chunks, check.schedule(first), latencyMillis, 0));
        }
        return home.session().hearingCheck().orElseThrow().result();
    }
}
