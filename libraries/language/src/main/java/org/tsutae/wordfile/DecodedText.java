package org.tsutae.wordfile;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A file's text. Bytes that make no character become U+FFFD, so that they spoil only their own row.
 *
 * @param guessed whether it is in a code page, which no file marks: the reader should check the words
 */
public record DecodedText(String text, Charset charset, boolean guessed) {
    private static final Charset SHIFT_JIS = Charset.forName("windows-31j");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** UTF-32 first, because its little-endian mark begins with UTF-16's. */
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private static final Pattern LOST = Pattern.compile("\\uFFFD");
    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\p{ASCII}\\uFFFD]");
    private static final Pattern KANA = Pattern.compile("[ぁ-ゖァ-ヶ]");
    private static final Pattern APART = Pattern.compile("(?<![^\\p{ASCII}]|[A-Za-z])[^\\p{ASCII}]++(?![A-Za-z])");
    private static final Pattern ANY_RUN = Pattern.compile("[^\\p{ASCII}]+");

    /**
     * Goes by a byte-order mark, then UTF-16's zero bytes, then UTF-8, then Shift_JIS or windows-1252.
     *
     * @throws UnreadableFile if it is not text
     */
    public static DecodedText of(byte[] file) {
        DecodedText decoded = marked(file).orElseGet(() -> unmarked(file));
        if (decoded.text.indexOf(0) >= 0) {
            throw new UnreadableFile(UnreadableFile.Reason.NOT_TEXT);
        }
        return decoded;
    }

    private static Optional<DecodedText> marked(byte[] file) {
        for (Charset charset : MARKED) {
            byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
            if (file.length >= mark.length && Arrays.equals(file, 0, mark.length, mark, 0, mark.length)) {
                return Optional.of(new DecodedText(
                        new String(file, mark.length, file.length - mark.length, charset), charset, false));
            }
        }
        return Optional.empty();
    }

    private static DecodedText unmarked(byte[] file) {
        // Line ends tell the byte order: kanji such as 一 have their zero on the other side.
        for (int i = 0; i + 1 < file.length; i += 2) {
            if ((file[i] == 0 && isLineEnd(file[i + 1])) || (file[i + 1] == 0 && isLineEnd(file[i]))) {
                Charset charset = file[i] == 0 ? UTF_16BE : UTF_16LE;
                return new DecodedText(new String(file, charset), charset, false);
            }
        }
        String unicode = new String(file, UTF_8);
        if (count(BEYOND_ASCII, unicode) >= 4 * count(LOST, unicode)) {
            return new DecodedText(unicode, UTF_8, false);
        }
        String japanese = new String(file, SHIFT_JIS);
        return looksJapanese(japanese)
                ? new DecodedText(japanese, SHIFT_JIS, true)
                : new DecodedText(new String(file, WESTERN), WESTERN, true);
    }

    /** Müller is valid Shift_JIS too, but gives no kana, and its kanji sits among letters. */
    private static boolean looksJapanese(String text) {
        long lost = count(LOST, text);
        return count(KANA, text) > lost || (lost == 0 && 2 * count(APART, text) > count(ANY_RUN, text));
    }

    private static boolean isLineEnd(byte unit) {
        return unit == '\n' || unit == '\r';
    }

    private static long count(Pattern pattern, String text) {
        return pattern.matcher(text).results().count();
    }
}
