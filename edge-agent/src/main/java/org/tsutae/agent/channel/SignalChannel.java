package org.tsutae.agent.channel;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.tsutae.agent.source.Sensor;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.protocol.Sha256;
import org.tsutae.recording.Samples;
import org.tsutae.recording.StreamInfo;
import org.tsutae.sessionlog.QuestionEvent.Outcome;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.SignalEvent.CalibrationStarted;

/** Turns a trial's samples into an outcome. It sees no question's text or polarity, so it cannot lean towards an answer. */
public non-sealed interface SignalChannel extends YesNoChannel {
    default Sensor sensor() {
        return Sensor.LIGHT;
    }

    /** Whether a stream of its sensor is within the method's limits. */
    default boolean canRead(StreamInfo stream) {
        return true;
    }

    TrialTiming timing();

    /** The calibration to run. A method that has no parameter test ignores these choices. */
    CalibrationStarted plan(int testPairs, SignalEvent.Aim aim);

    /** Judges a trial that was asked for to train or test the channel. */
    Outcome inspect(UUID questionId, Samples trial);

    Outcome hear(UUID questionId, Samples trial, Sha256 model);

    /**
     * Looks at a calibration after each trial, and returns what to log: nothing while it needs more, and a
     * {@link ModelAdopted} last if it has succeeded.
     */
    List<SessionEvent> learn(CalibrationProgress calibration, Supplier<PastVisits> past, Instant now);
}
