package org.tsutae.formats.table;

import org.tsutae.recording.Excerpt;
import org.tsutae.recording.RecordingException;

/** The units that a time column may state. */
final class TimeUnits {
    private static final String SECONDS = "s|secs?|seconds?|sek|秒";
    private static final String MILLISECONDS = "ms|msecs?|millis|milliseconds?|ミリ秒";
    private static final String MICROSECONDS = "[uμ]s|[uμ]secs?|microseconds?";
    private static final String MINUTES = "mins?|minutes?|分";

    static final String NAMES = String.join("|", SECONDS, MILLISECONDS, MICROSECONDS, MINUTES, "ns");

    /** As seconds since 1970 this would be in the year 5138, and as milliseconds it is in 1973. */
    private static final double TOO_LATE_FOR_SECONDS = 1e11;

    private TimeUnits() {}

    /** With no unit stated, times are seconds. */
    static double perSecond(String unit, double firstTime) {
        if (unit.isEmpty() && firstTime > TOO_LATE_FOR_SECONDS) {
            throw new RecordingException(
                    "its times are too large to be seconds; name the column with its unit, as 'time (ms)'");
        } else if (unit.isEmpty() || unit.matches(SECONDS) || unit.contains(":")) {
            return 1;
        } else if (unit.matches(MILLISECONDS)) {
            return 1e3;
        } else if (unit.matches(MICROSECONDS)) {
            return 1e6;
        } else if (unit.equals("ns")) {
            return 1e9;
        } else if (unit.matches(MINUTES)) {
            return 1 / 60.0;
        }
        throw new RecordingException("its time unit " + Excerpt.of(unit) + " is not s, ms, us, ns or min");
    }
}
