package org.tsutae.formats.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.formats.bytes.FileBytes;
import org.tsutae.recording.RecordingException;

/**
 * The text before the data records: 256 bytes for the file, then each field for all the signals in turn.
 *
 * @param records -1 where the recorder never filled it in
 */
record EdfHeader(
        Depth depth,
        Kind kind,
        Optional<LocalDateTime> start,
        Filling filling,
        long records,
        double recordSeconds,
        List<Signal> signals) {
    static final int FIXED_BYTES = 256;
    static final int MAX_SIGNALS = 9999;
    static final int MAX_RECORDS = 99_999_999;
    static final int LABEL_WIDTH = 16;
    static final int UNIT_WIDTH = 8;
    /** The specification asks for 61,440, which many recorders exceed. */
    static final int MAX_RECORD_BYTES = 32 << 20;

    private static final int TEXT_WIDTH = 80;
    private static final int KIND_WIDTH = 44;
    private static final int COUNT_WIDTH = 4;
    private static final int RESERVED_WIDTH = 32;
    private static final int WIDTH = HeaderNumber.WIDTH;

    enum Kind {
        PLAIN(""),
        CONTINUOUS("+C"),
        DISCONTINUOUS("+D");

        private final String suffix;

        Kind(String suffix) {
            this.suffix = suffix;
        }

        private static Kind of(String field) {
            if (field.matches("[EB]DF\\+D.*")) {
                return DISCONTINUOUS;
            }
            return field.matches("[EB]DF\\+C.*") ? CONTINUOUS : PLAIN;
        }
    }

    static EdfHeader read(FileBytes file, Depth depth) {
        var fixed = new HeaderFields(file.read(0, FIXED_BYTES));
        fixed.skip(WIDTH + TEXT_WIDTH);
        String identification = fixed.text(TEXT_WIDTH);
        Optional<LocalDateTime> start = StartDate.read(identification, fixed.text(WIDTH), fixed.text(WIDTH));
        int statedBytes = fixed.integer(WIDTH, "size");
        Kind kind = Kind.of(fixed.text(KIND_WIDTH));
        int records = fixed.integer(WIDTH, "number of records");
        double recordSeconds = fixed.number(WIDTH, "duration of a record");
        int count = fixed.integer(COUNT_WIDTH, "number of signals");
        if (count < 0 || statedBytes != FIXED_BYTES * (count + 1)) {
            throw new RecordingException(
                    "its header is damaged: it claims " + statedBytes + " bytes for " + count + " signals");
        }
        List<Signal> signals = signals(new HeaderFields(file.read(FIXED_BYTES, FIXED_BYTES * count)), count);
        long recordBytes = signals.stream().mapToLong(Signal::samplesPerRecord).sum() * depth.bytes;
        if (recordBytes > MAX_RECORD_BYTES) {
            throw new RecordingException(
                    "its header claims records of " + recordBytes + " bytes; the limit is " + MAX_RECORD_BYTES);
        }
        return new EdfHeader(depth, kind, start, Filling.statedIn(identification), records, recordSeconds, signals);
    }

    private static List<Signal> signals(HeaderFields fields, int count) {
        List<String> labels = each(count, () -> fields.text(LABEL_WIDTH));
        fields.skip(count * TEXT_WIDTH);
        List<String> units = each(count, () -> fields.text(UNIT_WIDTH));
        List<Double> physicalMins = each(count, () -> fields.number(WIDTH, "physical minimum"));
        List<Double> physicalMaxes = each(count, () -> fields.number(WIDTH, "physical maximum"));
        List<Integer> digitalMins = each(count, () -> fields.integer(WIDTH, "digital minimum"));
        List<Integer> digitalMaxes = each(count, () -> fields.integer(WIDTH, "digital maximum"));
        fields.skip(count * TEXT_WIDTH);
        List<Integer> samples = each(count, () -> fields.integer(WIDTH, "number of samples"));
        if (samples.stream().anyMatch(number -> number < 0)) {
            throw new RecordingException("its header is damaged: a number of samples is negative");
        }
        return IntStream.range(0, count)
                .mapToObj(i -> new Signal(
                        labels.get(i),
                        units.get(i),
                        physicalMins.get(i),
                        physicalMaxes.get(i),
                        digitalMins.get(i),
                        digitalMaxes.get(i),
                        samples.get(i)))
                .toList();
    }

    private static <T> List<T> each(int count, Supplier<T> field) {
        return Stream.generate(field).limit(count).toList();
    }

    /** The patient is left unnamed. All text must be ASCII, and fit. */
    ByteBuffer toBytes() {
        var text = new StringBuilder(depth.signature);
        BiConsumer<Object, Integer> field = (value, width) ->
                text.append(value).append(" ".repeat(width - value.toString().length()));
        field.accept("X X X X", TEXT_WIDTH);
        field.accept(StartDate.subfields(start) + " X X " + filling.subfields(), TEXT_WIDTH);
        field.accept(StartDate.DATE.format(start.orElse(StartDate.EARLIEST)), WIDTH);
        field.accept(StartDate.TIME.format(start.orElse(StartDate.EARLIEST)), WIDTH);
        field.accept(bytes(), WIDTH);
        field.accept(format(), KIND_WIDTH);
        field.accept(records, WIDTH);
        field.accept(HeaderNumber.exact(recordSeconds), WIDTH);
        field.accept(signals.size(), COUNT_WIDTH);
        signals.forEach(signal -> field.accept(signal.label(), LABEL_WIDTH));
        field.accept("", signals.size() * TEXT_WIDTH);
        signals.forEach(signal -> field.accept(signal.unit(), UNIT_WIDTH));
        signals.forEach(signal -> field.accept(HeaderNumber.exact(signal.physicalMin()), WIDTH));
        signals.forEach(signal -> field.accept(HeaderNumber.exact(signal.physicalMax()), WIDTH));
        signals.forEach(signal -> field.accept(signal.digitalMin(), WIDTH));
        signals.forEach(signal -> field.accept(signal.digitalMax(), WIDTH));
        field.accept("", signals.size() * TEXT_WIDTH);
        signals.forEach(signal -> field.accept(signal.samplesPerRecord(), WIDTH));
        field.accept("", signals.size() * RESERVED_WIDTH);
        return ByteBuffer.wrap(text.toString().getBytes(ISO_8859_1));
    }

    String format() {
        return depth.name() + kind.suffix;
    }

    int bytes() {
        return FIXED_BYTES * (signals.size() + 1);
    }

    /** Where each signal begins within a record, and last where the record ends. */
    int[] offsets() {
        int[] offsets = new int[signals.size() + 1];
        for (int i = 0; i < signals.size(); i++) {
            offsets[i + 1] = offsets[i] + signals.get(i).samplesPerRecord() * depth.bytes;
        }
        return offsets;
    }
}
