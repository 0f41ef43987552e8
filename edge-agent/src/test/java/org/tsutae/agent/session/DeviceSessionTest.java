package org.tsutae.agent.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.source.Sensor;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.QuestionVoided;

class DeviceSessionTest {
    private static final Outage UNPLUGGED = new Outage(Outage.Cause.UNPLUGGED, "COM3");

    private TestHome home;

    @BeforeEach
    void open(@TempDir Path folder) {
        home = new TestHome(folder);
    }

    @AfterEach
    void close() {
        home.close();
    }

    @Test
    void anUnplugVoidsTheTrialKeepsItsSamplesAndStopsTheClockUntilTheDeviceIsBack() {
        home.start();
        home.calibrate();
        home.startWord();
        Question question = home.nextWordQuestion();
        home.begin(question);
        home.step(200);
        int framesRead = home.source.framesRead;

        home.source.outage = UNPLUGGED;
        home.step(1);
        double left = home.bedside.now().secondsLeft();
        home.step(500);

        assertThat(home.session().pause()).contains(LifecycleEvent.PauseReason.DEVICE_LOST);
        assertThat(home.lastQuestion().outcome()).isInstanceOf(QuestionVoided.class);
        assertThat(home.stored(home.session().id()).count()).isEqualTo(framesRead);
        assertThat(home.bedside.now().secondsLeft()).isEqualTo(left);
        assertThatThrownBy(() -> home.bedside.changeSource(() -> {})).hasMessage("device.inUse");

        home.source.outage = null;
        home.step(1);

        assertThat(home.session().pause()).isEmpty();
        assertThat(home.nextWordQuestion()).isEqualTo(question);
        assertThat(home.ask(question)).isInstanceOf(AnswerGiven.class);
    }

    @Test
    void aReturningDeviceDoesNotEndThePartnersOwnPause() {
        home.start();
        home.bedside.pause();
        home.source.outage = UNPLUGGED;
        home.step(5);
        home.source.outage = null;
        home.step(5);

        assertThat(home.session().pause()).contains(LifecycleEvent.PauseReason.PARTNER);
    }

    @Test
    void answersCanBeKeyedInWhateverTheDeviceDoes() {
        home.source.sensor = Sensor.EEG;
        assertThatThrownBy(home::start).hasMessage("device.gives.EEG");
        home.source.sensor = Sensor.LIGHT;
        home.source.outage = UNPLUGGED;
        assertThatThrownBy(home::start).hasMessage("device.notReady");

        home.start(Channels.KEYED, Duration.ofMinutes(30));
        home.startGuidedWord(TestHome.MEDAKA);
        home.step(5);
        home.key(true);

        assertThat(home.lastQuestion().outcome()).isInstanceOf(AnswerGiven.class);
    }
}
