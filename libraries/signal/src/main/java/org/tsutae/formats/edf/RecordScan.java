package org.tsutae.formats.edf;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.tsutae.formats.bytes.FileBytes;
import org.tsutae.recording.CodeChanges;
import org.tsutae.recording.EventList;
import org.tsutae.recording.Progress;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.Timing;

/** One pass over the annotations and the Status signal, which gives the events and the time of each record. */
final class RecordScan {
    static final int MAX_GAPS = 100_000;

    /** BioSemi's amplifiers keep their own flags in the bits above. */
    private static final int TRIGGER_BITS = 0xFFFF;

    private static final int MAX_ANNOTATION_BYTES = 1 << 16;

    private final EdfHeader header;
    private final double toleranceSeconds;
    private final EventList events = new EventList();
    private final CodeChanges status = new CodeChanges();
    /** The first record of each unbroken run, and its seconds after the first sample. */
    private final NavigableMap<Long, Double> runs = new TreeMap<>(Map.of(0L, 0.0));

    private double firstSeconds;
    private long damaged;
    private long misdated;

    RecordScan(FileBytes file, EdfHeader header, long records, Progress progress) {
        this.header = header;
        List<Signal> signals = header.signals();
        toleranceSeconds = header.recordSeconds()
                / 4
                / signals.stream()
                        .filter(Signal::isChannel)
                        .mapToInt(Signal::samplesPerRecord)
                        .max()
                        .orElseThrow();
        int[] annotations = labelled(Signal::namesAnnotations).toArray();
        OptionalInt trigger = labelled(Signal::namesStatus).findFirst();
        if (annotations.length == 0 && header.kind() == EdfHeader.Kind.DISCONTINUOUS) {
            throw new RecordingException("it has gaps, but no annotations that say where");
        }
        int[] offsets = header.offsets();
        for (long record = 0; record < records && (annotations.length > 0 || trigger.isPresent()); record++) {
            long at = header.bytes() + record * offsets[signals.size()];
            IntFunction<byte[]> signal =
                    i -> file.read(at + offsets[i], offsets[i + 1] - offsets[i]).array();
            for (int i : annotations) {
                readAnnotations(signal.apply(i), record, i == annotations[0]);
            }
            if (trigger.isPresent()) {
                readStatus(signal.apply(trigger.getAsInt()), record);
            }
            progress.at("Opening", (double) record / records);
        }
    }

    /** How long after the header's whole second the first sample came. */
    double firstSeconds() {
        return firstSeconds;
    }

    double startSeconds(long record) {
        Map.Entry<Long, Double> run = Objects.requireNonNull(runs.floorEntry(record));
        return run.getValue() + (record - run.getKey()) * header.recordSeconds();
    }

    /** As seen at this rate: a shift of less than half a sample is none. */
    long leaps(double rateHz) {
        Timing steady = Timing.steady(rateHz, 1);
        return runs.tailMap(0L, false).entrySet().stream()
                .mapToDouble(run -> run.getValue() - startSeconds(run.getKey() - 1) - header.recordSeconds())
                .filter(shift -> steady.isLeap(shift + 1 / rateHz))
                .count();
    }

    List<Recording.Event> events() {
        return events.toList();
    }

    void addWarnings(List<String> warnings) {
        if (damaged > 0) {
            warnings.add("Damaged annotations are left out: " + damaged + ".");
        }
        if (misdated > 0) {
            warnings.add("The file calls itself continuous and is read so, but " + misdated
                    + " of its records are dated otherwise.");
        }
    }

    private IntStream labelled(Predicate<String> test) {
        return IntStream.range(0, header.signals().size())
                .filter(i -> test.test(header.signals().get(i).label()));
    }

    private void readAnnotations(byte[] bytes, long record, boolean keepsTime) {
        boolean dated = !keepsTime;
        for (int from = 0, to = 0; from < bytes.length; from = ++to) {
            while (to < bytes.length && bytes[to] != 0) {
                to++;
            }
            if (to == from) {
                continue;
            }
            Optional<Annotation> read = to - from > MAX_ANNOTATION_BYTES
                    ? Optional.empty()
                    : Annotation.read(Arrays.copyOfRange(bytes, from, to));
            if (read.isEmpty()) {
                damaged++;
                continue;
            }
            Annotation annotation = read.get();
            if (!dated && annotation.datesRecord()) {
                date(record, annotation.onsetSeconds());
                dated = true;
            }
            annotation.texts().stream()
                    .filter(text -> !text.isBlank())
                    .forEach(text -> events.add(
                            text.strip(), annotation.onsetSeconds() - firstSeconds, annotation.durationSeconds()));
        }
        if (!dated && header.kind() == EdfHeader.Kind.DISCONTINUOUS) {
            throw new RecordingException("it has gaps, and record " + (record + 1) + " does not say when it began");
        }
    }

    private void date(long record, double onsetSeconds) {
        if (record == 0) {
            firstSeconds = onsetSeconds;
        } else if (Math.abs(onsetSeconds - firstSeconds - startSeconds(record)) <= toleranceSeconds) {
            return;
        } else if (header.kind() != EdfHeader.Kind.DISCONTINUOUS) {
            misdated++;
        } else if (runs.size() > MAX_GAPS) {
            throw new RecordingException("it has more than " + MAX_GAPS + " gaps");
        } else {
            runs.put(record, onsetSeconds - firstSeconds);
        }
    }

    private void readStatus(byte[] bytes, long record) {
        Depth depth = header.depth();
        for (int at = 0; at < bytes.length; at += depth.bytes) {
            int code = depth.read(bytes, at) & TRIGGER_BITS;
            if (status.isOnset(code)) {
                events.add(
                        Integer.toString(code), startSeconds(record) + header.recordSeconds() * at / bytes.length, 0);
            }
        }
    }
}
