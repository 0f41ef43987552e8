package org.tsutae.erp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.eeg.Eeg;
import org.tsutae.eeg.Electrode;
import org.tsutae.eeg.Stretch;

/** The mean second after attended and after other stimuli, on Cz or else the electrode nearest to it. */
public final class MeanResponses {
    public static final double SECONDS = 1;
    private static final double STEP_MILLIS = 12.5;

    private static final Cut CUT = new Cut(0.5, 15, 80, STEP_MILLIS / 1000);

    private final List<Epochs.Labelled> epochs = new ArrayList<>();
    private String channel = "";

    /** Of attended less other stimuli. */
    public record Peak(double millis, double microvolts) {}

    public void add(Stretch stretch, List<Double> onsets, List<Boolean> targets) {
        Eeg raw = stretch.eeg();
        channel = Collections.min(raw.channels(), Electrode.nearestTo("Cz"));
        Eeg filtered = CUT.filter(raw.only(List.of(raw.channels().indexOf(channel))));
        for (int i = 0; i < onsets.size(); i++) {
            epochs.add(new Epochs.Labelled(CUT.epoch(filtered, stretch.secondsInto(onsets.get(i))), targets.get(i)));
        }
    }

    public String channel() {
        return channel;
    }

    /** In microvolts. */
    public double[] mean(boolean target) {
        return Moments.mean(Moments.ofKind(epochs, target));
    }

    /** The highest point in this time, or with a negative sign the lowest. */
    public Peak peak(double fromMillis, double toMillis, int sign) {
        double[] difference = Moments.difference(mean(true), mean(false));
        return IntStream.range(0, difference.length)
                .mapToObj(i -> new Peak((i + 0.5) * STEP_MILLIS, difference[i]))
                .filter(peak -> peak.millis() >= fromMillis && peak.millis() < toMillis)
                .max(Comparator.comparingDouble(peak -> sign * peak.microvolts()))
                .orElseThrow();
    }
}
