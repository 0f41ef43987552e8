package org.tsutae.imagery;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tsutae.dsp.Welch;
import org.tsutae.eeg.Eeg;
import org.tsutae.eeg.Electrode;

/** The comparison methods' features: each electrode's log power in five bands, then each band's asymmetry. */
final class BandPowers {
    private static final List<Band> BANDS =
            List.of(new Band(4, 7), new Band(8, 13), new Band(14, 20), new Band(21, 30), new Band(31, 45));

    private BandPowers() {}

    static double[] of(Epoch epoch) {
        Eeg task = epoch.task();
        List<double[]> spectra = IntStream.range(0, task.channels().size())
                .mapToObj(i -> Welch.powerByHertz(task.wave(i), task.rateHz()))
                .toList();
        List<Double> sides = task.channels().stream()
                .map(name -> Electrode.named(name)
                        .map(place -> Math.signum(place.x()))
                        .orElse(0.0))
                .toList();
        DoubleStream.Builder features = DoubleStream.builder();
        for (Band band : BANDS) {
            double left = 0;
            double right = 0;
            for (int channel = 0; channel < spectra.size(); channel++) {
                double power = Arrays.stream(spectra.get(channel), (int) band.fromHz(), (int) band.toHz() + 1)
                        .sum();
                features.add(Math.log(power + Double.MIN_NORMAL));
                left += sides.get(channel) < 0 ? power : 0;
                right += sides.get(channel) > 0 ? power : 0;
            }
            features.add(left + right > 0 ? (right - left) / (right + left) : 0);
        }
        return features.build().toArray();
    }
}
