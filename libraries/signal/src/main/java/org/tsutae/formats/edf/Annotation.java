package org.tsutae.formats.edf;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tsutae.wordfile.DecodedText;

/**
 * A time-stamped annotation list of EDF+. The first of each record has an empty first text, and dates the record.
 *
 * @param onsetSeconds after the header's start time
 */
record Annotation(double onsetSeconds, double durationSeconds, List<String> texts) {
    private static final String BEFORE_DURATION = "\u0015";
    private static final String AFTER_TEXT = "\u0014";
    private static final Pattern STAMP =
            Pattern.compile("([+-]\\d{1,15}(?:\\.\\d*)?)(?:" + BEFORE_DURATION + "(\\d{1,15}(?:\\.\\d*)?)?)?");
    private static final int DECIMALS = 7;

    static Annotation datingRecord(double onsetSeconds) {
        return new Annotation(onsetSeconds, 0, List.of(""));
    }

    /** Reads the bytes before the closing zero; empty if they are damaged. */
    static Optional<Annotation> read(byte[] bytes) {
        boolean ascii = IntStream.range(0, bytes.length).allMatch(i -> bytes[i] > 0);
        String text =
                ascii ? new String(bytes, US_ASCII) : DecodedText.of(bytes).text();
        List<String> parts = List.of(text.split(AFTER_TEXT, -1));
        Matcher stamp = STAMP.matcher(parts.get(0));
        if (!text.endsWith(AFTER_TEXT) || !stamp.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Annotation(
                Double.parseDouble(stamp.group(1)),
                stamp.group(2) == null ? 0 : Double.parseDouble(stamp.group(2)),
                parts.subList(1, parts.size() - 1)));
    }

    /** The most bytes that a time of up to this size can take, with its sign. */
    static int timeBytes(double largestSeconds) {
        return "+.".length() + Long.toString((long) largestSeconds + 1).length() + DECIMALS;
    }

    boolean datesRecord() {
        return texts.isEmpty() || texts.get(0).isEmpty();
    }

    /** With the closing zero. */
    byte[] toBytes() {
        String onset = (onsetSeconds < 0 ? "-" : "+") + decimal(Math.abs(onsetSeconds));
        String duration = durationSeconds > 0 ? BEFORE_DURATION + decimal(durationSeconds) : "";
        return (onset + duration + AFTER_TEXT + String.join(AFTER_TEXT, texts) + AFTER_TEXT + "\0").getBytes(UTF_8);
    }

    private static String decimal(double seconds) {
        return new BigDecimal(seconds)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
