package org.tsutae.agent.lsl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.source.Sensor;

/** Makes sense of a stream's description. XDF's conventions come first, then the spellings that makers use instead. */
final class StreamLayout {
    private static final int LONGEST_TEXT = 60;

    /** No NIRS system is so fast, and no EEG slower. */
    private static final double SLOWEST_EEG_HZ = 120;

    private static final Pattern NM_IN_LABEL = Pattern.compile("(?<![\\d.])([6-9]\\d\\d)\\s*(nm)?\\W?$");

    private StreamLayout() {}

    /** @param described for each channel that the stream describes, the text of a field by its name, or else nothing */
    static Layout of(Lsl.Advertised stream, List<UnaryOperator<String>> described) {
        List<Layout.Channel> channels = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < stream.channels(); i++) {
            // A list of another length cannot be matched to the channels.
            UnaryOperator<String> fields = described.size() == stream.channels() ? described.get(i) : field -> "";
            Double nm = wavelength(fields);
            String name = name(fields, nm, i + 1);
            while (!taken.add(name.toLowerCase(Locale.ROOT))) {
                name += " #" + (i + 1);
            }
            channels.add(new Layout.Channel(name, text(fields, "unit"), null, nm));
        }
        String type = stream.type().toUpperCase(Locale.ROOT);
        boolean light = type.contains("NIRS")
                || (!type.contains("EEG")
                        && (stream.rateHz() < SLOWEST_EEG_HZ
                                || channels.stream().anyMatch(channel -> channel.wavelengthNm() != null)));
        return new Layout(light ? Sensor.LIGHT : Sensor.EEG, stream.rateHz(), channels, stream.host());
    }

    private static @Nullable Double wavelength(UnaryOperator<String> fields) {
        return Stream.of("wavelen", "wavelength", "wavelength_nm")
                .map(field -> text(fields, field))
                .filter(nm -> nm.matches("[1-9]\\d{2,3}(\\.\\d*)?"))
                .findFirst()
                .or(() -> NM_IN_LABEL
                        .matcher(text(fields, "label"))
                        .results()
                        .map(match -> match.group(1))
                        .findFirst())
                .map(nm -> Math.rint(Double.parseDouble(nm)))
                .orElse(null);
    }

    /** As in a SNIRF file, where the stream says enough. */
    private static String name(UnaryOperator<String> fields, @Nullable Double nm, int number) {
        String source = text(fields, "source").replaceFirst("^[Ss]", "");
        String detector = text(fields, "detector").replaceFirst("^[Dd]", "");
        String label = text(fields, "label");
        if (nm != null && source.matches("\\d+") && detector.matches("\\d+")) {
            label = "S" + source + "_D" + detector;
        } else if (label.isEmpty()) {
            label = "Channel " + number;
        }
        String suffix = nm == null ? "" : String.valueOf(nm.intValue());
        return label.contains(suffix) ? label : label + " " + suffix;
    }

    private static String text(UnaryOperator<String> fields, String field) {
        String text = fields.apply(field).replaceAll("\\p{Cc}+", " ").strip();
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT));
    }
}
