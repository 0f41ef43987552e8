package org.tsutae.nirs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.tsutae.nirs.ChannelSignal.Oscillation;
import org.tsutae.nirs.ChannelSignal.Wave;

/** The paper's three pairs of features. Where there is an amplitude, it is x. */
enum FeatureSet {
    ROTATIONS(1, Feature.HB_ROTATION, Feature.HR_ROTATION),
    BLOOD_VOLUME(2, Feature.HB_AMPLITUDE, Feature.HB_ROTATION),
    HEART_RATE(3, Feature.HR_AMPLITUDE, Feature.HR_ROTATION);

    record Vector(double x, double y) {}

    final int number;
    final Feature x;
    final Feature y;

    FeatureSet(int number, Feature x, Feature y) {
        this.number = number;
        this.x = x;
        this.y = y;
    }

    static FeatureSet numbered(int number) {
        return Arrays.stream(values())
                .filter(set -> set.number == number)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no feature set " + number));
    }

    /** Why this set cannot be computed for a channel of a trial. */
    Optional<Fault> fault(Trial trial, int channel) {
        return trial.fault(channel)
                .or(() -> trial.signal(channel)
                        .filter(signal -> this != BLOOD_VOLUME && !signal.hasPulse())
                        .map(signal -> Fault.NO_PULSE));
    }

    /** For {@link #ROTATIONS} these are the heart rate's windows. */
    List<Window> windows(PaperSettings settings) {
        int latestEnd = settings.latestWindowEndSeconds() - (this == ROTATIONS ? settings.hbLagSeconds() : 0);
        List<Window> windows = new ArrayList<>();
        for (int start = 0; start + settings.shortestWindowSeconds() <= latestEnd; start++) {
            for (int end = start + settings.shortestWindowSeconds(); end <= latestEnd; end++) {
                windows.add(new Window(start, end));
            }
        }
        return windows;
    }

    /** For a channel that has no {@link #fault}. */
    Vector measure(Trial trial, int channel, Window window, PaperSettings settings) {
        ChannelSignal signal = trial.signal(channel).orElseThrow();
        if (this == ROTATIONS) {
            return new Vector(
                    signal.oscillation(Wave.HB, window.later(settings.hbLagSeconds()))
                            .rotation(),
                    signal.oscillation(Wave.HR, window).rotation());
        }
        Oscillation oscillation = signal.oscillation(this == BLOOD_VOLUME ? Wave.HB : Wave.HR, window);
        return new Vector(oscillation.amplitude(), oscillation.rotation());
    }
}
