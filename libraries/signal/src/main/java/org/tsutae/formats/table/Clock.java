package org.tsutae.formats.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.StartTime;

/** Reads the cells of a time column in turn, as seconds after the first. A cell is a number, or a time of day. */
final class Clock {
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?:(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)[T ])?"
            + "(?:(\\d{1,4}):)?(\\d\\d?):(\\d\\d(?:[.,]\\d{1,12})?) ?(Z|[+-]\\d\\d:?\\d\\d)?");
    private static final int DAY_SECONDS = 86_400;
    /** Times that begin later than this have lost their digits below a microsecond. */
    private static final double LATE_SECONDS = 1e5;

    private final Numbers numbers;
    private final double unitsPerSecond;
    private double first = Double.NaN;
    private double last = Double.NaN;
    private int midnights;
    private Optional<StartTime> start = Optional.empty();

    Clock(Numbers numbers, double unitsPerSecond) {
        this.numbers = numbers;
        this.unitsPerSecond = unitsPerSecond;
    }

    static boolean isTimeOfDay(String cell) {
        return TIME_OF_DAY.matcher(cell).matches();
    }

    /** Present once a first cell with a date has been read. */
    Optional<StartTime> start() {
        return start;
    }

    double read(String cell) {
        boolean ofDay = cell.indexOf(':') >= 0;
        double time = ofDay ? timeOfDay(cell) : numbers.read(cell);
        if (!Double.isFinite(time)) {
            throw new BadCell("it has no time");
        }
        first = Double.isNaN(first) ? time : first;
        last = time;
        double seconds = (time - first) / (ofDay ? 1 : unitsPerSecond);
        return ofDay || Math.abs(first / unitsPerSecond) > LATE_SECONDS ? Math.rint(seconds * 1e6) / 1e6 : seconds;
    }

    private double timeOfDay(String cell) {
        Matcher parts = TIME_OF_DAY.matcher(cell);
        if (!parts.matches() || (parts.group(1) != null && parts.group(4) == null)) {
            throw new BadCell(Excerpt.of(cell) + " is not a time in seconds or as hh:mm:ss");
        }
        double seconds = (parts.group(4) == null ? 0 : 3600 * Integer.parseInt(parts.group(4)))
                + 60 * Integer.parseInt(parts.group(5))
                + Double.parseDouble(parts.group(6).replace(',', '.'));
        if (parts.group(1) != null) {
            return dated(parts, seconds);
        } else if (seconds + midnights * (double) DAY_SECONDS < last - DAY_SECONDS / 2.0) {
            midnights++;
        }
        return seconds + midnights * (double) DAY_SECONDS;
    }

    private double dated(Matcher parts, double seconds) {
        try {
            LocalDate day = LocalDate.of(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)));
            Optional<ZoneOffset> offset = Optional.ofNullable(parts.group(7)).map(ZoneOffset::of);
            if (Double.isNaN(first)) {
                start = Optional.of(
                        new StartTime(day.atStartOfDay().plus(Math.round(seconds * 1e6), ChronoUnit.MICROS), offset));
            }
            return seconds + day.atStartOfDay().toEpochSecond(offset.orElse(ZoneOffset.UTC));
        } catch (DateTimeException impossible) {
            throw new BadCell(Excerpt.of(parts.group()) + " is not a date");
        }
    }
}
