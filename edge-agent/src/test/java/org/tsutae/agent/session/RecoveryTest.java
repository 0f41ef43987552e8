package org.tsutae.agent.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sessionlog.LifecycleEvent.SessionEnded;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.QuestionVoided;
import org.tsutae.sessionlog.SignalEvent.ModelAdopted;
import org.tsutae.sessionlog.Source;
import org.tsutae.standin.SimulatedPatient;

class RecoveryTest {
    private TestHome home;
    private UUID first;

    @BeforeEach
    void reachTheSecondVowel(@TempDir Path folder) {
        home = new TestHome(folder);
        home.start();
        first = home.session().id();
        home.calibrate();
        home.startWord();
        for (int i = 0; i < 3; i++) {
            home.ask(home.nextWordQuestion());
        }
    }

    @AfterEach
    void close() {
        home.close();
    }

    @Test
    void afterAPowerCutTheSessionWaitsWithItsModelWordAndSamples() throws IOException {
        Question interrupted = home.nextWordQuestion();
        home.begin(interrupted);
        home.step(200);
        int framesRead = home.source.framesRead;
        double left = home.bedside.now().secondsLeft();
        Files.write(spool(), new byte[5], StandardOpenOption.APPEND);
        home.crashAndRestart(Duration.ofMinutes(2));

        assertThat(home.session().id()).isEqualTo(first);
        assertThat(home.session().pause()).contains(LifecycleEvent.PauseReason.RESTART);
        assertThat(home.lastQuestion().outcome()).isInstanceOf(QuestionVoided.class);
        assertThat(home.stored(first).count()).isEqualTo(framesRead);
        assertThat(home.bedside.now().secondsLeft()).isCloseTo(left, within(0.01));

        home.bedside.resume(TestHome.PARTNER);
        assertThat(home.nextWordQuestion()).isEqualTo(interrupted);
        assertThat(home.ask(interrupted)).isInstanceOf(AnswerGiven.class);
    }

    @Test
    void samplesThatTheLogAlreadyNamesAreNotLoggedTwice() throws IOException {
        Files.write(
                spool(),
                home.folder.blobs().get(home.lastQuestion().trial().chunks().get(0)));
        int framesRead = home.source.framesRead;
        home.crashAndRestart(Duration.ofMinutes(1));
        assertThat(home.stored(first).count()).isEqualTo(framesRead);
    }

    @Test
    void afterAWeekTheWordGoesOnWithAFreshCalibration() {
        Question next = home.nextWordQuestion();
        home.crashAndRestart(Duration.ofDays(7));

        assertThat(home.session()).isNull();
        assertThat(home.events(first)).last().isEqualTo(new SessionEnded(LifecycleEvent.EndReason.LEFT_OPEN));

        home.start();
        assertThat(home.bedside.models().recent()).isEmpty();
        assertThat(home.session().model()).isEmpty();
        home.calibrate();
        assertThat(home.nextWordQuestion()).isEqualTo(next);
        for (int i = 0; i < 3; i++) {
            home.ask(home.nextWordQuestion());
        }
        home.bedside.stop();
        home.start();
        assertThat(home.session().word().orElseThrow().key()).hasToString("E,A,A");
    }

    @Test
    void aRecentCalibrationCanServeTheNextSession() {
        ModelAdopted model = home.session().model().orElseThrow();
        home.bedside.stop();
        home.clock.advance(Duration.ofMinutes(90));
        home.start();
        assertThat(home.bedside.models().recent()).contains(model);
        home.act(model);
        home.clock.advance(Duration.ofMinutes(40));
        assertThat(home.bedside.models().recent())
                .as("keeping it does not make it younger")
                .isEmpty();
    }

    @Test
    void aSimulatorsModelAndAnswersNeverReachARealPatient() {
        Question next = home.nextWordQuestion();
        home.crashAndRestart(Duration.ofMinutes(1), Source.Kind.DEVICE, SimulatedPatient.STRONG);
        assertThat(home.session()).isNull();
        assertThat(home.bedside.words().waiting(Strand.of(null, home.bedside.source())))
                .isEmpty();

        home.start();
        assertThat(home.bedside.models().recent()).isEmpty();
        home.calibrate();
        home.startWord();
        home.ask(home.nextWordQuestion());
        home.crashAndRestart(Duration.ofMinutes(1));
        home.start();
        assertThat(home.nextWordQuestion()).as("each keeps its own word").isEqualTo(next);
    }

    @Test
    void aPausedSessionEndsByItselfAfterAnHour() {
        home.bedside.pause();
        home.clock.advance(Duration.ofMinutes(61));
        home.step(1);
        assertThat(home.events(first)).last().isEqualTo(new SessionEnded(LifecycleEvent.EndReason.LEFT_OPEN));
        assertThat(home.bedside.words().waiting(Strand.of(null, home.bedside.source())))
                .isPresent();
    }

    @Test
    void whenSamplesCannotBeWrittenNoAnswerIsGivenAndTheSessionComesBack() throws IOException {
        Path recording = spool().getParent();
        Files.delete(recording);
        Files.createFile(recording);
        home.begin(home.nextWordQuestion());
        home.step(400);
        assertThat(home.bedside.now().failure()).contains("cannot");

        Files.delete(recording);
        home.clock.advance(Duration.ofSeconds(6));
        home.step(1);
        assertThat(home.session().pause()).contains(LifecycleEvent.PauseReason.FAILURE);
        assertThat(home.lastQuestion().outcome()).isInstanceOf(QuestionVoided.class);
    }

    private Path spool() {
        return home.folder.path().resolve("recording").resolve(first + ".samples");
    }
}
