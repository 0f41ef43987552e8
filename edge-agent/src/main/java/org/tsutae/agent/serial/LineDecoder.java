package org.tsutae.agent.serial;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tsutae.agent.device.Reading;

/** Turns a probe's bytes into samples. A line that is not exactly a sample is passed over, and its absence shows as a gap. */
final class LineDecoder {
    private static final int LONGEST_LINE = 2048;
    private static final int LONGEST_QUOTE = 60;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");

    /** What Arduino prints for a value that it could not measure. */
    private static final Set<String> MISSING = Set.of("nan", "inf", "-inf", "ovf");

    private final LineProfile profile;
    private final StringBuilder line = new StringBuilder();

    /** The port may have been opened in the middle of a number. */
    private boolean whole;

    private String unread = "";

    LineDecoder(LineProfile profile) {
        this.profile = profile;
    }

    List<Reading> decode(byte[] bytes) {
        List<Reading> readings = new ArrayList<>();
        for (byte next : bytes) {
            if (next == '\n' || next == '\r') {
                if (whole && !line.isEmpty()) {
                    Optional<double[]> values = parse(line.toString().strip());
                    values.ifPresent(sample -> readings.add(Reading.unstamped(sample, 0)));
                    unread = values.isPresent() ? "" : quote();
                }
                line.setLength(0);
                whole = true;
            } else if (line.length() < LONGEST_LINE) {
                line.append(next == '\t' || (next >= ' ' && next <= '~') ? (char) next : '?');
            } else {
                whole = false;
            }
        }
        return readings;
    }

    /** Something that came since the last sample and was none, so that the partner can see what the probe sends. */
    Optional<String> unread() {
        return Optional.of(unread.isEmpty() && line.length() > LONGEST_QUOTE ? quote() : unread)
                .filter(text -> !text.isEmpty());
    }

    private String quote() {
        return line.substring(0, Math.min(line.length(), LONGEST_QUOTE));
    }

    private Optional<double[]> parse(String text) {
        String separator = switch (profile.separator()) {
            case AUTO ->
                Stream.of(";", "\t", ",").filter(text::contains).findFirst().orElse(" +");
            case COMMA -> ",";
            case SEMICOLON -> ";";
            case TAB -> "\t";
            case SPACE -> " +";
        };
        List<String> cells = List.of(text.split(separator, 0));
        if (text.startsWith("#") || cells.size() != profile.columns().size()) {
            return Optional.empty();
        }
        DoubleStream.Builder values = DoubleStream.builder();
        for (int i = 0; i < cells.size(); i++) {
            String cell = cells.get(i).strip().replace(',', '.');
            if (profile.columns().get(i).equals(LineProfile.SKIP)) {
                continue;
            }
            if (NUMBER.matcher(cell).matches()) {
                values.add(Double.parseDouble(cell));
            } else if (MISSING.contains(cell.toLowerCase(Locale.ROOT))) {
                values.add(Double.NaN);
            } else {
                return Optional.empty();
            }
        }
        return Optional.of(values.build().toArray());
    }
}
