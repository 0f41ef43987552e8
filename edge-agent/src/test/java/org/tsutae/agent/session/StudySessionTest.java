package org.tsutae.agent.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.channel.NirsChannel;
import org.tsutae.agent.clinic.Homes;
import org.tsutae.agent.study.Bar;
import org.tsutae.agent.study.StudyOffer;
import org.tsutae.agent.word.Questions;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.consent.Consent;
import org.tsutae.consent.ConsentModule;
import org.tsutae.language.Language;
import org.tsutae.nirs.PaperSettings;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sessionlog.LifecycleEvent.Deviation;
import org.tsutae.sessionlog.LifecycleEvent.ProtocolDeviated;
import org.tsutae.sessionlog.LifecycleEvent.SessionEnded;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.TrialKept;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.SignalEvent.CalibrationStarted;
import org.tsutae.sessionlog.WordEvent.WordStarted;
import org.tsutae.sync.StudyProtocol;
import org.tsutae.sync.StudyTerms;

/** The protocol holds with no server in reach, and never stands in the way of care. */
class StudySessionTest {
    private static final Map<String, Double> LONGER_REST = Map.of("restBeforeSeconds", 14.0, "cost", 100.0);

    private TestHome home;

    @BeforeEach
    void enrol(@TempDir Path path) {
        home = new TestHome(path);
        underTerms(Homes.study(Homes.EVERYTHING));
    }

    @AfterEach
    void close() {
        home.close();
    }

    @Test
    void everyBarStopsTheStudyAndNoneStopsCare() {
        StudyProtocol usual = Homes.protocol(1, 60, Map.of());
        for (StudyTerms.Obstacle obstacle : StudyTerms.Obstacle.values()) {
            underTerms(Homes.study(usual, Homes.EVERYTHING, obstacle));
            assertBarred(Bar.valueOf(obstacle.name()));
        }
        underTerms(Homes.study(Homes.accepting(ConsentModule.RAW_SIGNALS)));
        assertBarred(Bar.NO_CONSENT);
        underTerms(Homes.study(
                new StudyProtocol(1, List.of(new StudyProtocol.Method("unheardOf", "paper", Map.of())), 60, 2),
                Homes.EVERYTHING,
                null));
        assertBarred(Bar.METHOD);
        underTerms(Homes.study(Homes.protocol(1, 60, Map.of("unheardOf", 1.0)), Homes.EVERYTHING, null));
        assertBarred(Bar.METHOD);
        underTerms(Homes.study(Homes.EVERYTHING));
        home.revoked = true;
        assertBarred(Bar.DISCONNECTED);
        home.revoked = false;
        home.clock.advance(Duration.between(home.clock.instant(), Homes.APPROVED_UNTIL));
        assertBarred(Bar.NO_APPROVAL);
    }

    @Test
    void countsTheSessionsOfAnySevenDays() {
        for (int session = 0; session < 2; session++) {
            startStudy();
            home.bedside.stop();
            home.clock.advance(Duration.ofDays(3));
        }
        assertBarred(Bar.WEEKLY_LIMIT);
        home.clock.advance(Duration.ofDays(-8));
        assertBarred(Bar.WEEKLY_LIMIT);

        home.clock.advance(Duration.ofDays(9));
        assertThat(home.bedside.studies())
                .extracting(StudyOffer::bar, StudyOffer::sessionsThisWeek)
                .containsExactly(tuple(null, 1));
    }

    @Test
    void keepsToTheProtocolsTimeLimitWithNoExtension() {
        underTerms(Homes.study(Homes.protocol(1, 1, Map.of()), Homes.EVERYTHING, null));
        startStudy();
        assertThat(home.session().started().timeLimitSeconds()).isEqualTo(60);
        home.act(new CalibrationStarted(4, 3, SignalEvent.Aim.WORDS));
        home.askCalibration();

        assertThatThrownBy(home::askCalibration).isInstanceOf(Refusal.class);
        home.step(1);
        assertThat(home.session().outOfTime()).isTrue();
        assertThatThrownBy(() -> home.bedside.resume(TestHome.PARTNER)).isInstanceOf(Refusal.class);
    }

    @Test
    void usesTheProtocolsParametersOverACrashAndAChangeOfProtocol() {
        underTerms(Homes.study(Homes.protocol(1, 60, LONGER_REST), Homes.EVERYTHING, null));
        startStudy();
        underTerms(Homes.study(Homes.protocol(2, 60, Map.of()), Homes.EVERYTHING, null));
        home.crashAndRestart(Duration.ofMinutes(1));
        home.step(5);
        assertThat(home.session().pause()).contains(LifecycleEvent.PauseReason.RESTART);
        home.bedside.resume(TestHome.PARTNER);
        home.calibrate();

        PaperSettings settings = PaperSettings.of(LONGER_REST);
        assertThat(home.session().deviations()).containsExactly(Deviation.INTERRUPTED, Deviation.PROTOCOL_CHANGED);
        assertThat(home.session().started().study().parameters()).isEqualTo(settings.parameters());
        assertThat(home.lastQuestion().trial().restBeforeSeconds()).isEqualTo(14);
        assertThat(new NirsChannel(home.folder.blobs())
                        .model(home.session().model().orElseThrow().model())
                        .settings())
                .isEqualTo(settings);

        home.bedside.stop();
        startStudy();
        assertThat(home.bedside.models().recent())
                .as("a model made with other parameters")
                .isEmpty();
    }

    @Test
    void aWithdrawalLetsTheTrialFinishAndThenLeavesOnlyCare() {
        startStudy();
        home.act(new CalibrationStarted(4, 3, SignalEvent.Aim.WORDS));
        home.begin(Questions.in(Language.JA).knownAnswer(Question.Purpose.CALIBRATION, true));
        underTerms(Homes.study(Homes.withdrawn(home.clock.instant())));
        home.step(400);

        assertThat(home.lastQuestion().outcome()).isInstanceOf(TrialKept.class);
        assertThat(home.session().deviations()).containsExactly(Deviation.TERMS_ENDED);
        assertThatThrownBy(home::askCalibration).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> home.bedside.resume(TestHome.PARTNER)).isInstanceOf(Refusal.class);
        home.bedside.stop();
        assertBarred(Bar.NO_CONSENT);
    }

    @Test
    void thePartnerReportsOnlyWhatTheyCanKnowAndOnlyInAStudy() {
        home.start();
        assertThatThrownBy(() -> report(Deviation.EQUIPMENT_FAULT)).isInstanceOf(Refusal.class);
        home.crashAndRestart(Duration.ofMinutes(1));
        assertThat(home.session().deviations()).isEmpty();
        home.bedside.stop();

        startStudy();
        UUID id = home.session().id();
        assertThatThrownBy(() -> report(Deviation.TERMS_ENDED)).isInstanceOf(Refusal.class);
        home.bedside.pause();
        report(Deviation.EQUIPMENT_FAULT);
        assertThat(home.session().pause()).contains(LifecycleEvent.PauseReason.PARTNER);
        report(Deviation.PATIENT_UNWELL);

        assertThat(home.events(id))
                .endsWith(
                        new ProtocolDeviated(Deviation.EQUIPMENT_FAULT),
                        new ProtocolDeviated(Deviation.PATIENT_UNWELL),
                        new SessionEnded(LifecycleEvent.EndReason.PARTNER));
    }

    @Test
    void careAndStudyShareNeitherModelNorWord() {
        home.start();
        home.calibrate();
        home.startWord();
        home.ask(home.nextWordQuestion());
        Question careGoesOnWith = home.nextWordQuestion();
        home.bedside.stop();

        startStudy();
        assertThat(home.bedside.models().recent()).isEmpty();
        assertThat(home.session().word()).isEmpty();
        home.calibrate();
        home.act(new WordStarted(UUID.randomUUID(), "ja", "For the study", null));
        home.ask(home.nextWordQuestion());
        home.ask(home.nextWordQuestion());
        home.bedside.stop();

        home.start();
        assertThat(home.bedside.models().recent()).isEmpty();
        assertThat(home.nextWordQuestion()).isEqualTo(careGoesOnWith);
        home.bedside.stop();

        startStudy();
        assertThat(home.bedside.models().recent()).isPresent();
        assertThat(home.session().word().orElseThrow().started().prompt()).isEqualTo("For the study");
    }

    private void underTerms(StudyTerms terms) {
        home.terms = Homes.sharing(Consent.NONE, terms);
    }

    @Test
    void aStudyMayReplaceTheClassifierButNotTheChannel() {
        assertThatThrownBy(() -> home.bedside.start(
                        TestHome.PARTNER, Language.JA, Duration.ofHours(4), Homes.STUDY, Channels.KEYED))
                .hasMessage("study.channel");

        startStudy();

        assertThat(Channels.idOf(home.session().started())).isEqualTo(Channels.PAPER);
    }

    private void startStudy() {
        home.bedside.start(TestHome.PARTNER, Language.JA, Duration.ofHours(4), Homes.STUDY, Channels.ADAPTIVE);
    }

    private void report(Deviation kind) {
        home.bedside.report(home.bedside.now().revision(), kind);
    }

    private void assertBarred(Bar bar) {
        assertThat(home.bedside.studies()).extracting(StudyOffer::bar).containsExactly(bar);
        assertThatThrownBy(this::startStudy)
                .hasMessage("study." + bar)
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.explain(Messages.in(Language.JA)))
                                .isNotBlank());
        home.start();
        assertThat(home.session().started().study()).isNull();
        home.bedside.stop();
    }
}
