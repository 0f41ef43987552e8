package org.tsutae.formats.bci2000;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.RecordingException;
import org.tsutae.wordfile.DecodedText;

/** The parameters of a header. A line is {@code Section Type Name= Value Default Low High // Comment}. */
record ParameterLines(List<String> lines) {
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern ESCAPE = Pattern.compile("%(%|\\p{XDigit}{2}|$)");
    private static final Pattern QUANTITY =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?)(\\D*)");

    Optional<String> text(String name) {
        return words(name).stream().findFirst().map(ParameterLines::unescape);
    }

    /** A list begins with its length, or with a label for each entry between brackets. */
    List<String> list(String name) {
        List<String> words = words(name);
        if (words.isEmpty()) {
            return words;
        }
        int labelsEnd = Math.max(words.indexOf("}"), words.indexOf("]"));
        boolean counted = words.get(0).matches("\\d{1,9}");
        int first = counted ? 1 : labelsEnd + 1;
        int count = counted ? Integer.parseInt(words.get(0)) : labelsEnd - 1;
        if (count < 0 || count > words.size() - first) {
            throw new RecordingException("its list " + name + " is damaged");
        }
        return words.subList(first, first + count).stream()
                .map(ParameterLines::unescape)
                .toList();
    }

    /** A number that may end in one of the units, each of which is given with its factor. */
    static double quantity(String name, String text, Map<String, Double> units) {
        Matcher parts = QUANTITY.matcher(text);
        Double factor = parts.matches() ? units.get(parts.group(2)) : null;
        if (factor == null) {
            throw new RecordingException("its " + name + " " + Excerpt.of(text) + " is not a number in a known unit");
        }
        return Double.parseDouble(parts.group(1)) * factor;
    }

    private List<String> words(String name) {
        String key = " " + name + "=";
        return lines.stream()
                .filter(line -> line.contains(key) && line.indexOf(key) < line.indexOf('='))
                .findFirst()
                .map(line -> SPACES.splitAsStream(
                                line.substring(line.indexOf('=') + 1).strip())
                        .takeWhile(word -> !word.startsWith("//"))
                        .toList())
                .orElse(List.of());
    }

    /** As in a URL, but a lone percent sign is the empty text. */
    private static String unescape(String word) {
        String bytes = ESCAPE.matcher(word).replaceAll(escape -> {
            String code = escape.group(1);
            return Matcher.quoteReplacement(code.length() == 2 ? Character.toString(Integer.parseInt(code, 16)) : code);
        });
        return DecodedText.of(bytes.replace("\0", "").getBytes(ISO_8859_1)).text();
    }
}
