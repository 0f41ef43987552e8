package org.tsutae.agent.serial;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.wording.Refusal;

/**
 * How a simple probe writes its samples: one line of numbers each.
 *
 * @param columns a name for each number of a line, or {@code -} for one to pass over
 * @param fullScale the largest value that the probe can send
 */
public record LineProfile(
        int baud,
        Separator separator,
        List<String> columns,
        double rateHz,
        @Nullable Double fullScale) {
    public static final LineProfile DEFAULT =
            new LineProfile(115_200, Separator.AUTO, List.of("left", "right"), 10, null);

    static final String SKIP = "-";

    private static final int SLOWEST_BAUD = 300;
    private static final int FASTEST_BAUD = 4_000_000;
    private static final int MOST_COLUMNS = 64;
    private static final int LONGEST_NAME = 40;
    private static final int HIGHEST_RATE_HZ = 4_000;

    public enum Separator {
        AUTO,
        COMMA,
        SEMICOLON,
        TAB,
        SPACE
    }

    /** Throws a {@link Refusal} that names what is wrong. */
    public LineProfile {
        columns = columns.stream().map(String::strip).toList();
        List<String> names = columns.stream()
                .filter(name -> !name.equals(SKIP))
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        if (baud < SLOWEST_BAUD || baud > FASTEST_BAUD) {
            throw new Refusal("profile.baud", SLOWEST_BAUD, FASTEST_BAUD);
        } else if (names.size() < 2
                || columns.size() > MOST_COLUMNS
                || new HashSet<>(names).size() < names.size()
                || names.stream().anyMatch(name -> name.isEmpty() || name.length() > LONGEST_NAME)) {
            throw new Refusal("profile.columns", MOST_COLUMNS, LONGEST_NAME);
        } else if (!(rateHz >= 1 && rateHz <= HIGHEST_RATE_HZ)) {
            throw new Refusal("profile.rate", HIGHEST_RATE_HZ);
        } else if (fullScale != null && !(fullScale > 0 && Double.isFinite(fullScale))) {
            throw new Refusal("profile.fullScale");
        }
    }

    Layout layout() {
        return new Layout(
                Sensor.LIGHT,
                rateHz,
                columns.stream()
                        .filter(name -> !name.equals(SKIP))
                        .map(name -> new Layout.Channel(name, "", fullScale, null))
                        .toList(),
                "");
    }
}
