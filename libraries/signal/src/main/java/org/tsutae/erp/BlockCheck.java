package org.tsutae.erp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tsutae.eeg.Eeg;
import org.tsutae.eeg.EegFault;
import org.tsutae.eeg.Stretch;

/** Oken's test for artefacts, which we apply to both spellers. It takes no account of which stimulus is which. */
public final class BlockCheck {
    private static final Cut BAND = new Cut(2.5, 44, 0, 0);
    private static final double MOST_MEAN_MICROVOLTS = 40;
    private static final double FLAT_MICROVOLTS = 1e-3;

    private BlockCheck() {}

    /** Of the channels that this method uses. */
    public static Optional<EegFault> faultIn(Stretch block, ErpMethod method) {
        Eeg raw = block.eeg();
        Eeg filtered = BAND.filter(raw.only(method.channelsAmong(raw.channels()).stream()
                .map(raw.channels()::indexOf)
                .toList()));
        double largest = IntStream.range(0, filtered.channels().size())
                .mapToDouble(channel -> Arrays.stream(filtered.wave(channel))
                        .map(Math::abs)
                        .average()
                        .orElse(0))
                .max()
                .orElseThrow();
        return largest > MOST_MEAN_MICROVOLTS
                ? Optional.of(EegFault.ARTEFACT)
                : largest < FLAT_MICROVOLTS ? Optional.of(EegFault.FLAT) : Optional.empty();
    }
}
