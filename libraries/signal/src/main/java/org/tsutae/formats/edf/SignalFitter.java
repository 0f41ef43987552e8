package org.tsutae.formats.edf;

import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.ValueSummary;

/** Fits channels into the names and ranges that a header allows, and remembers what that cost. */
final class SignalFitter {
    private static final double LARGEST = 1e99;
    private static final double SMALLEST = 1e-90;
    /** Exponents are not read everywhere, so they are used only if they save more than two bits. */
    private static final int EXPONENT_GAIN = 4;

    private final Depth depth;
    private final Set<String> labels = new HashSet<>();
    private final List<String> renamed = new ArrayList<>();
    private final Set<String> changedUnits = new TreeSet<>();
    private double coarsestShare = -1;
    private String coarsest = "";

    SignalFitter(Depth depth) {
        this.depth = depth;
    }

    Signal fit(ListedChannel channel, ValueSummary values, int samplesPerRecord) {
        double low = Double.isNaN(values.min()) ? 0 : values.min();
        double high = Double.isNaN(values.max()) ? 0 : values.max();
        if (Math.max(-low, high) > LARGEST) {
            throw new RecordingException("channel " + Excerpt.of(channel.name()) + " has values beyond 1e99");
        }
        // Spare steps below the lowest value keep the digital minimum free to stand for a missing one.
        double spare = high > low ? (high - low) * 2 / depth.max() : Math.abs(low) / 100;
        double[] range = range(low - Math.max(spare, SMALLEST), high, low == 0 && high == 0);
        var signal = new Signal(
                label(channel.name()),
                unit(channel.unit()),
                range[0],
                range[1],
                depth.min(),
                depth.max(),
                samplesPerRecord);
        double share = high > low ? signal.step() / (high - low) : 0;
        if (share > coarsestShare) {
            coarsestShare = share;
            coarsest = String.format(Locale.ROOT, "%.2g %s", signal.step(), signal.unit())
                            .strip() + " in " + Excerpt.of(channel.name());
        }
        return signal;
    }

    void addLosses(List<String> losses) {
        losses.add("Values are rounded to " + depth.bits() + " bits; the coarsest step for a channel's range is "
                + coarsest + ".");
        if (!renamed.isEmpty()) {
            losses.add("Names are 16 ASCII characters, and not Status or Annotations; changed: " + Excerpt.of(renamed)
                    + ".");
        }
        if (!changedUnits.isEmpty()) {
            losses.add("Units are 8 ASCII characters; changed: " + Excerpt.of(changedUnits) + ".");
        }
    }

    private static double[] range(double low, double high, boolean allZero) {
        if (allZero) {
            return new double[] {-1, 1};
        }
        double[] tight = {
            Double.parseDouble(HeaderNumber.closest(low, RoundingMode.FLOOR)),
            Double.parseDouble(HeaderNumber.closest(high, RoundingMode.CEILING))
        };
        double[] plain = {
            HeaderNumber.plain(low, RoundingMode.FLOOR).map(Double::parseDouble).orElse(Double.NaN),
            HeaderNumber.plain(high, RoundingMode.CEILING)
                    .map(Double::parseDouble)
                    .orElse(Double.NaN)
        };
        return plain[1] - plain[0] <= EXPONENT_GAIN * (tight[1] - tight[0]) ? plain : tight;
    }

    private String label(String name) {
        String label = ascii(name, EdfHeader.LABEL_WIDTH);
        if (label.replace("_", "").isBlank() || Signal.namesStatus(label) || Signal.namesAnnotations(label)) {
            label = "Ch" + (labels.size() + 1);
        }
        String stem = label;
        for (int use = 2; !labels.add(label); use++) {
            label = ascii(stem, EdfHeader.LABEL_WIDTH - (" #" + use).length()) + " #" + use;
        }
        if (!label.equals(name)) {
            renamed.add(name);
        }
        return label;
    }

    private String unit(String unit) {
        String written = ascii(unit, EdfHeader.UNIT_WIDTH);
        if (!written.equals(withPlainMicro(unit))) {
            changedUnits.add(unit);
        }
        return written;
    }

    private static String ascii(String text, int width) {
        String plain = Normalizer.normalize(withPlainMicro(text), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^ -~]", "_")
                .strip();
        return plain.substring(0, Math.min(width, plain.length())).strip();
    }

    private static String withPlainMicro(String text) {
        return text.replaceAll("[µμ]", "u");
    }
}
