package org.tsutae.imagery;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.Samples;
import org.tsutae.standin.SimulatedEeg;

/** One day's trials of the simulated patient, left hand for yes and subtraction for no in turn. */
final class Sitting {
    static final TrialTiming TIMING = new ImagerySettings(2, 5).timing();

    private final SimulatedEeg patient;

    Sitting(long seed, double response) {
        this(seed, response, SimulatedEeg.RATE_HZ);
    }

    Sitting(long seed, double response, double rateHz) {
        patient = new SimulatedEeg(seed, response, rateHz);
    }

    Samples samples(boolean yes, Consumer<double[]> fault) {
        patient.beginTrial(yes, TIMING);
        Samples.Builder samples = Samples.builder(patient.info());
        for (int i = 0; i < TIMING.sampleCount(patient.info().rateHz()); i++) {
            double[] frame = patient.next();
            fault.accept(frame);
            samples.add(i / patient.info().rateHz(), frame);
        }
        return samples.build();
    }

    List<Known<Epoch>> epochs(int count, Consumer<double[]> fault) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Known<>(Epoch.of(samples(i % 2 == 0, fault), TIMING), i % 2 == 0))
                .toList();
    }

    List<Known<Epoch>> epochs(int count) {
        return epochs(count, frame -> {});
    }

    List<Known<Covariances>> measured(int count) {
        return Known.map(epochs(count), Covariances::of);
    }
}
