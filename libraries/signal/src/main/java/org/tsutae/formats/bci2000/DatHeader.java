package org.tsutae.formats.bci2000;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tsutae.formats.bytes.FileBytes;
import org.tsutae.recording.Contents;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.StartTime;

/** The text before the samples: a line of sizes, then the states and the parameters. */
record DatHeader(int bytes, int channels, int vectorBytes, Type type, List<String> states, ParameterLines parameters) {
    static final int MAX_FIRST_LINE = 512;

    private static final int MAX_BYTES = 8 << 20;
    private static final int MAX_VECTOR_BYTES = 1 << 16;
    private static final Pattern PARAMETERS = Pattern.compile("\\[ *Parameter Definition *]");
    private static final List<DateTimeFormatter> STORAGE_TIMES =
            List.of(DateTimeFormatter.ISO_DATE_TIME, DateTimeFormatter.ofPattern("EEE MMM d HH:mm:ss uuuu", Locale.US));

    /** How a sample is stored. */
    enum Type {
        INT16,
        INT32,
        FLOAT32;

        int bytes() {
            return this == INT16 ? Short.BYTES : Integer.BYTES;
        }

        double read(ByteBuffer bytes, int at) {
            return switch (this) {
                case INT16 -> bytes.getShort(at);
                case INT32 -> bytes.getInt(at);
                case FLOAT32 -> bytes.getFloat(at);
            };
        }
    }

    static DatHeader read(FileBytes file) {
        String first = new String(file.upTo(0, MAX_FIRST_LINE), ISO_8859_1)
                .lines()
                .findFirst()
                .orElse("");
        int bytes = size(first, "HeaderLen", MAX_BYTES);
        int channels = size(first, "SourceCh", Contents.MAX_CHANNELS);
        int vectorBytes = size(first, "StatevectorLen", MAX_VECTOR_BYTES);
        String format = field(first, "DataFormat").orElse("int16");
        Type type = Stream.of(Type.values())
                .filter(known -> known.name().equalsIgnoreCase(format))
                .findFirst()
                .orElseThrow(() -> new RecordingException(
                        "its DataFormat " + Excerpt.of(format) + " is not int16, int32 or float32"));
        String text = new String(file.read(0, bytes).array(), ISO_8859_1);
        String[] sections = PARAMETERS.split(text, 2);
        if (channels == 0) {
            throw new RecordingException("it holds no data");
        } else if (sections.length < 2 || !text.endsWith("\n")) {
            throw new RecordingException("its header does not end where HeaderLen says");
        }
        return new DatHeader(
                bytes, channels, vectorBytes, type, lines(sections[0]), new ParameterLines(lines(sections[1])));
    }

    int frameBytes() {
        return channels * type.bytes() + vectorBytes;
    }

    Optional<State> state(String name) {
        return State.among(states, name, vectorBytes);
    }

    Optional<StartTime> start() {
        String time = parameters.text("StorageTime").orElse("").strip().replaceAll(" +", " ");
        return STORAGE_TIMES.stream()
                .flatMap(form -> parsed(time, form).stream())
                .findFirst();
    }

    private static Optional<StartTime> parsed(String time, DateTimeFormatter form) {
        try {
            return Optional.of(StartTime.of(LocalDateTime.parse(time, form)));
        } catch (DateTimeParseException otherForm) {
            return Optional.empty();
        }
    }

    /** No line that means anything is shorter, and a header of bare line ends would otherwise fill the memory. */
    private static List<String> lines(String section) {
        return section.lines().filter(line -> line.length() > 8).toList();
    }

    private static int size(String line, String name, int limit) {
        String text = field(line, name + "(?:gth)?").orElse("");
        if (!text.matches("\\d{1,18}")) {
            throw new RecordingException("its first line gives no number for " + name);
        } else if (Long.parseLong(text) > limit) {
            throw new RecordingException("its " + name + " is " + text + "; the limit is " + limit);
        }
        return Integer.parseInt(text);
    }

    private static Optional<String> field(String line, String name) {
        Matcher value = Pattern.compile("(?i)" + name + "= *(\\S+)").matcher(line);
        return value.find() ? Optional.of(value.group(1)) : Optional.empty();
    }
}
