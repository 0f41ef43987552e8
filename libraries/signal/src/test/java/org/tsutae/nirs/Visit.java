package org.tsutae.nirs;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tsutae.recording.LightPath;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;
import org.tsutae.recording.Samples;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.standin.StandIn;

/** A simulated recording with a trial every 40 s, in which "10" marks a yes and "9" a no. */
public final class Visit {
    private Visit() {}

    /** Its two channels are at 850 nm, and have no positions. */
    public static Recording of(int trials, IntToDoubleFunction timeOfSample) {
        StandIn patient = SimulatedPatient.of(1, SimulatedPatient.STRONG);
        List<Samples> parts = new ArrayList<>();
        List<Recording.Event> events = new ArrayList<>();
        for (int i = 0; i < trials; i++) {
            patient.beginTrial(i % 2 == 0, TrialTiming.PAPER);
            parts.add(Light.frames(patient, 400));
            events.add(new Recording.Event(i % 2 == 0 ? "10" : "9", timeOfSample.applyAsDouble(400 * i + 120)));
        }
        Samples light = Samples.concat(parts);
        double[] times =
                IntStream.range(0, light.count()).mapToDouble(timeOfSample).toArray();
        var path = new LightPath(850, Optional.empty());
        return new Recording(
                IntStream.of(0, 1)
                        .mapToObj(channel -> new RecordedChannel(
                                light.info().channels().get(channel), 10, times, light.channel(channel), path))
                        .toList(),
                events,
                List.of());
    }

    public static Recording of(int trials) {
        return of(trials, i -> i / 10.0);
    }
}
