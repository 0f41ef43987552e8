package org.tsutae.formats.edf;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A header's date and time. Its two-digit year runs from 1985 to 2084; EDF+ repeats the date in full, or as X. */
final class StartDate {
    static final LocalDateTime EARLIEST = LocalDateTime.of(1985, 1, 1, 0, 0);
    static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd.MM.yy", Locale.ROOT);
    static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH.mm.ss", Locale.ROOT);

    private static final Pattern THREE_NUMBERS = Pattern.compile("(\\d\\d?)\\D+(\\d\\d?)\\D+(\\d\\d?|yy)");
    private static final Pattern FULL_YEAR = Pattern.compile("Startdate \\d\\d-\\w{3}-(\\d{4})");

    private StartDate() {}

    static boolean fits(LocalDateTime time) {
        return !time.isBefore(EARLIEST) && time.isBefore(EARLIEST.plusYears(100));
    }

    static String subfields(Optional<LocalDateTime> start) {
        DateTimeFormatter form = DateTimeFormatter.ofPattern("dd-MMM-yyyy", Locale.US);
        return "Startdate "
                + start.map(time -> form.format(time).toUpperCase(Locale.ROOT)).orElse("X");
    }

    /** Empty where the date is withheld or cannot be understood. */
    static Optional<LocalDateTime> read(String identification, String dateField, String timeField) {
        Matcher date = THREE_NUMBERS.matcher(dateField);
        Matcher time = THREE_NUMBERS.matcher(timeField);
        if (identification.startsWith("Startdate X") || !date.matches() || !time.matches()) {
            return Optional.empty();
        }
        Matcher full = FULL_YEAR.matcher(identification);
        try {
            int year = full.lookingAt()
                    ? number(full, 1)
                    : EARLIEST.getYear() + Math.floorMod(number(date, 3) - EARLIEST.getYear(), 100);
            return Optional.of(LocalDateTime.of(
                    year, number(date, 2), number(date, 1), number(time, 1), number(time, 2), number(time, 3)));
        } catch (DateTimeException | NumberFormatException impossible) {
            return Optional.empty();
        }
    }

    private static int number(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }
}
