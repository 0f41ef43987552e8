package org.tsutae.formats.snirf;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tsutae.recording.StartTime;

/** The tags MeasurementDate and MeasurementTime, which date the zero of a file's time axis. */
final class MeasurementTime {
    private static final Pattern DATE = Pattern.compile("(\\d{4})[-/](\\d{1,2})[-/](\\d{1,2})");
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,2}):(\\d\\d):(\\d\\d)(\\.\\d+)? ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?");
    /** A time axis that starts later than this counts from some epoch, and not from the tags. */
    private static final double LATEST_FIRST_SAMPLE_SECONDS = 86_400;

    private MeasurementTime() {}

    /** Empty where either is "unknown" or cannot be understood. */
    static Optional<StartTime> read(String dateTag, String timeTag, double firstSampleSeconds) {
        Matcher date = DATE.matcher(dateTag);
        Matcher time = TIME.matcher(timeTag);
        if (!date.matches() || !time.matches()) {
            return Optional.empty();
        }
        double seconds = (time.group(4) == null ? 0 : Double.parseDouble(time.group(4)))
                + (Math.abs(firstSampleSeconds) < LATEST_FIRST_SAMPLE_SECONDS ? firstSampleSeconds : 0);
        try {
            LocalDateTime zero = LocalDateTime.of(
                    number(date, 1),
                    number(date, 2),
                    number(date, 3),
                    number(time, 1),
                    number(time, 2),
                    number(time, 3));
            return Optional.of(new StartTime(
                    zero.plus(Math.round(seconds * 1e6), ChronoUnit.MICROS),
                    Optional.ofNullable(time.group(5)).map(ZoneOffset::of)));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    static String dateTag(StartTime start) {
        return DateTimeFormatter.ISO_LOCAL_DATE.format(start.local());
    }

    /** Without a zone where none is known, although the specification asks for one. */
    static String timeTag(StartTime start) {
        return DateTimeFormatter.ISO_LOCAL_TIME.format(start.local())
                + start.offset().map(ZoneOffset::getId).orElse("");
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
