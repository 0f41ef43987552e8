package org.tsutae.imagery;

import java.util.List;
import java.util.stream.Stream;
import org.tsutae.eeg.Eeg;
import org.tsutae.geometry.Symmetric;

/**
 * All that the Riemannian methods keep of an epoch.
 *
 * @param bands the whole of 4–45 Hz first, then any narrower ones
 * @param dead the places of the electrodes that are flat
 */
public record Covariances(List<String> channels, List<Symmetric> bands, List<Integer> dead) {
    /** Theta rises in mental arithmetic; alpha and beta fall in imagined movement. */
    private static final List<Band> NARROW = List.of(new Band(4, 8), new Band(8, 13), new Band(13, 30));

    static final int ALL_BANDS = 1 + NARROW.size();

    /** With the narrower bands, which the adaptive method needs. */
    public static Covariances of(Epoch epoch) {
        return of(epoch, NARROW);
    }

    public static Covariances broad(Epoch epoch) {
        return of(epoch, List.of());
    }

    private static Covariances of(Epoch epoch, List<Band> narrow) {
        return new Covariances(
                epoch.channels(),
                Stream.concat(Stream.of(epoch.task()), narrow.stream().map(epoch::task))
                        .map(Eeg::covariance)
                        .toList(),
                epoch.deadChannels());
    }

    double power() {
        return bands.get(0).meanDiagonal();
    }
}
