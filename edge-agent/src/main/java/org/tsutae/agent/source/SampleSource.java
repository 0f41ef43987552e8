package org.tsutae.agent.source;

import java.util.List;
import java.util.Optional;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.StreamInfo;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.HearingEvent;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.Intent;
import org.tsutae.sessionlog.Source;

/** A stream of timestamped samples. One thread reads it; any may begin or end a trial. */
public interface SampleSource {

    Source description();

    StreamInfo info();

    default Sensor sensor() {
        return Sensor.LIGHT;
    }

    /** Present until a device is delivering steadily. */
    default Optional<Outage> outage() {
        return Optional.empty();
    }

    /** Waits a fraction of a second at most, so that a silent device is noticed. */
    Optional<Frame> read() throws InterruptedException;

    /** The clock that stamps the frames. It never runs backwards, and goes on while a device is silent. */
    double nowSeconds();

    /** The next frame read is a trial's first. Only a stand-in looks at the question, and says what it meant. */
    default Optional<Intent> beginTrial(Question question, TrialTiming timing) {
        return Optional.empty();
    }

    default void endTrial() {}

    /** Tells a stand-in which mental task means what. */
    default void assignTasks(EegEvent.Task yes, EegEvent.Task no) {}

    /** Tells a stand-in of the sounds to come, in seconds from now. */
    default void playSounds(List<HearingEvent.Onset> onsets, HearingEvent.Sound attended) {}

    /** Tells a stand-in of a speller's stimuli, by this source's clock, and whether it may hurry through them. */
    default void present(List<Double> onsets, List<Boolean> attended, boolean hurried) {}

    /** One value for each channel. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over once, and never compared.
    record Frame(double timeSeconds, double[] values) {}
}
