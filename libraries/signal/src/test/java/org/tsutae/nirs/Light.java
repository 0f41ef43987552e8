package org.tsutae.nirs;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import org.tsutae.recording.Samples;
import org.tsutae.recording.StreamInfo;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.standin.StandIn;

/** Light for tests, simulated and then spoiled at will. */
public final class Light {
    private Light() {}

    /** One trial as a stand-in gives it, after a pause for the question. */
    public static Samples of(StandIn patient, boolean yes) {
        frames(patient, 37);
        patient.beginTrial(yes, TrialTiming.PAPER);
        Samples samples =
                frames(patient, TrialTiming.PAPER.sampleCount(patient.info().rateHz()));
        patient.endTrial();
        return samples;
    }

    public static Samples frames(StandIn patient, int count) {
        Samples.Builder samples = Samples.builder(patient.info());
        for (int i = 0; i < count; i++) {
            samples.add(i / patient.info().rateHz(), patient.next());
        }
        return samples.build();
    }

    /** Yes and no in turn. */
    public static List<LabelledTrial> pairs(StandIn patient, int pairs) {
        List<LabelledTrial> trials = new ArrayList<>();
        for (int i = 0; i < 2 * pairs; i++) {
            trials.add(new LabelledTrial(trial(of(patient, i % 2 == 0)), i % 2 == 0));
        }
        return trials;
    }

    /** With yes and no swapped. */
    static List<LabelledTrial> reversed(List<LabelledTrial> trials) {
        return trials.stream()
                .map(trial -> new LabelledTrial(trial.trial(), !trial.yes()))
                .toList();
    }

    public static Trial trial(Samples samples) {
        return Trial.of(samples, TrialTiming.PAPER);
    }

    static Samples healthy() {
        return of(SimulatedPatient.of(1, 1), true);
    }

    /** Replaces one channel by a function of the index and the old value. */
    static Samples changed(Samples samples, int channel, DoubleBinaryOperator change) {
        Samples.Builder changed = Samples.builder(samples.info());
        for (int i = 0; i < samples.count(); i++) {
            double[] frame = {samples.value(0, i), samples.value(1, i)};
            frame[channel] = change.applyAsDouble(i, frame[channel]);
            changed.add(samples.timeSeconds(i), frame);
        }
        return changed.build();
    }

    static Samples retimed(Samples samples, double rateHz, IntToDoubleFunction time) {
        Samples.Builder retimed = Samples.builder(new StreamInfo(samples.info().channels(), rateHz));
        for (int i = 0; i < samples.count(); i++) {
            retimed.add(time.applyAsDouble(i), new double[] {samples.value(0, i), samples.value(1, i)});
        }
        return retimed.build();
    }

    static Samples withoutPulse(Samples samples, int channel) {
        Random random = new Random(1);
        return changed(samples, channel, (i, value) -> 2 + 0.01 * random.nextGaussian());
    }
}
