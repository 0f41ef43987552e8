package org.tsutae.agent.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.answers.KnownTrial;
import org.tsutae.consent.Consent;
import org.tsutae.nirs.AdaptiveModel;
import org.tsutae.nirs.Hearing;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.AnswerUnclear;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.SignalEvent.CalibrationJudged;
import org.tsutae.sessionlog.SignalEvent.WarningDismissed;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import org.tsutae.sync.Home;
import org.tsutae.sync.ModelChoices;

/** The default channel, from the simulator's light to the log. */
class AdaptiveSessionTest {
    private TestHome home;

    @BeforeEach
    void calibrate(@TempDir Path folder) {
        home = new TestHome(folder);
        start();
        home.calibrate();
    }

    @AfterEach
    void close() {
        home.close();
    }

    @Test
    void aWordIsConfirmedFromGradedAnswersAmongChecksThatDoNotCount() {
        home.startGuidedWord(TestHome.MEDAKA);
        for (int i = 0; i < 150 && home.session().guidedWord().isPresent(); i++) {
            home.session().warning().ifPresent(byChance -> home.act(new WarningDismissed()));
            AnswerGiven answer = (AnswerGiven) home.ask(home.nextQuestion());
            Hearing again = AdaptiveModel.fromJson(home.folder.blobs().get(answer.model()))
                    .classify(KnownTrial.light(home.lastQuestion().trial(), home.folder.blobs()));
            assertThat(((Hearing.Graded) again).pYes()).isEqualTo(answer.pYes());
        }

        WordConcluded word = home.session().latest(WordConcluded.class).orElseThrow();
        assertThat(word.word()).isEqualTo(TestHome.MEDAKA);
        assertThat(word.evidence().answers()).isEqualTo(asked(Question.Purpose.GUIDED));
        assertThat(asked(Question.Purpose.CHECK)).isBetween(2, word.evidence().answers() / 2);
    }

    @Test
    void aStoredModelThatPassesItsCheckShortensCalibrationAndOneThatFailsDoesNot() {
        assertThat(judged().trials()).isGreaterThanOrEqualTo(8);
        assertThat(judged().pastVisits()).isZero();
        home.bedside.stop();
        start();
        assertThat(home.bedside.models().recent())
                .as("within the same sitting it may be skipped")
                .isPresent();

        home.crashAndRestart(Duration.ofDays(1));
        start();
        assertThat(home.bedside.models().recent()).isEmpty();
        home.calibrate();
        assertThat(judged().byStoredModel()).isTrue();
        assertThat(judged().trials()).isLessThan(8);
        assertThat(judged().pastVisits()).isEqualTo(1);
        assertThat(home.session().model()).isPresent();

        home.crashAndRestart(Duration.ofDays(1), Source.Kind.SIMULATOR, 0);
        start();
        home.calibrate();
        assertThat(judged().passed()).isFalse();
        assertThat(judged().trials()).isEqualTo(20);
        assertThat(home.session().model()).isEmpty();
    }

    @Test
    void aDamagedEarlierVisitDoesNotStopCalibration() throws IOException {
        home.bedside.stop();
        try (Stream<Path> files = Files.walk(home.folder.path().resolve("blobs"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.delete(file);
            }
        }
        start();

        home.calibrate();

        assertThat(judged().pastVisits()).isZero();
        assertThat(home.session().model()).isPresent();
    }

    @Test
    void whenThePatientStopsRespondingThePartnerIsToldAndNothingMoreIsAsked() {
        home.startGuidedWord(TestHome.MEDAKA);
        home.crashAndRestart(Duration.ZERO, Source.Kind.SIMULATOR, 0);
        home.bedside.resume(TestHome.PARTNER);

        for (int i = 0; i < 30 && home.session().warning().isEmpty(); i++) {
            home.ask(home.nextQuestion());
        }

        assertThat(home.session().warning())
                .get()
                .isIn(SignalEvent.Symptom.ONE_ANSWER, SignalEvent.Symptom.CHECKS_FAIL);
        assertThatThrownBy(() -> home.begin(home.nextQuestion())).isInstanceOf(Refusal.class);
        assertThat(home.bedside.models().recent()).isEmpty();
        home.act(new WarningDismissed());
        assertThat(home.ask(home.nextQuestion())).isInstanceOf(AnswerGiven.class);
    }

    @Test
    void unclearTrialsAddNothingAndThreeInARowWarn() {
        home.startGuidedWord(TestHome.MEDAKA);
        Question first = home.nextQuestion();
        home.source.fault = frame -> new SampleSource.Frame(frame.timeSeconds(), new double[] {1, 1});

        for (int i = 0; i < 3; i++) {
            assertThat(home.session().warning()).isEmpty();
            assertThat(home.ask(first)).isInstanceOf(AnswerUnclear.class);
        }

        assertThat(home.session().warning()).contains(SignalEvent.Symptom.UNCLEAR);
        assertThat(home.finding().outlook().answers()).isZero();
        assertThat(home.nextQuestion()).isEqualTo(first);
    }

    @Test
    void missedChecksWarnEvenWhileAnswersVary() {
        for (int i = 0; i < 3; i++) {
            assertThat(home.session().warning()).isEmpty();
            UUID id = UUID.randomUUID();
            boolean expected = i % 2 == 0;
            home.act(new QuestionAsked(id, new Question(Question.Purpose.CHECK, "?", expected, null)));
            home.act(new AnswerGiven(id, !expected, expected ? 0.02 : 0.98, null, List.of(), null));
            home.bedside.pause();
            home.bedside.resume(TestHome.PARTNER);
        }

        assertThat(home.session().warning()).contains(SignalEvent.Symptom.CHECKS_FAIL);
    }

    private void start() {
        home.start(Channels.ADAPTIVE, Duration.ofHours(4));
    }

    private CalibrationJudged judged() {
        return home.session().last(CalibrationJudged.class).orElseThrow();
    }

    private int asked(Question.Purpose purpose) {
        return (int) home.session().transcript().events(QuestionAsked.class).stream()
                .filter(asked -> asked.question().purpose() == purpose)
                .count();
    }

    private void choose(ModelChoices choices) {
        home.terms = new Home(
                1,
                UUID.randomUUID(),
                "Test",
                "ja",
                "Test",
                Instant.EPOCH,
                List.of(),
                Consent.NONE,
                List.of(),
                false,
                choices,
                null);
    }

    private ModelChoices pinning(Sha256 model, Source.Kind kind) {
        return new ModelChoices(
                List.of(new ModelChoices.Pin(
                        model,
                        Channels.ADAPTIVE,
                        Instant.EPOCH,
                        kind,
                        home.session().started().source().channels(),
                        null)),
                List.of());
    }

    @Test
    void aPinnedModelAnswersWithoutCalibrationIfItIsHereAndFitsTheSource() {
        Sha256 model = home.session().model().orElseThrow().model();
        home.bedside.stop();
        home.crashAndRestart(Duration.ofDays(1));
        start();

        choose(pinning(Sha256.of(new byte[1]), Source.Kind.SIMULATOR));
        assertThat(home.bedside.models().pinned()).as("not yet fetched").isEmpty();
        choose(pinning(home.folder.blobs().put(new byte[2]), Source.Kind.SIMULATOR));
        assertThat(home.bedside.models().pinned()).as("no model").isEmpty();
        choose(pinning(model, Source.Kind.DEVICE));
        assertThat(home.bedside.models().pinned()).as("of another source").isEmpty();
        choose(pinning(model, Source.Kind.SIMULATOR));
        home.bedside.models().usePinned(home.session().revision());

        home.startGuidedWord(TestHome.MEDAKA);
        assertThat(((AnswerGiven) home.ask(home.nextQuestion())).model()).isEqualTo(model);
    }

    @Test
    void aRetiredModelIsNeitherKeptNorChecked() {
        choose(new ModelChoices(
                List.of(), List.of(home.session().model().orElseThrow().model())));
        home.bedside.stop();
        start();

        assertThat(home.bedside.models().recent()).isEmpty();
        home.calibrate();
        assertThat(judged().byStoredModel()).isFalse();
    }
}
