package org.tsutae.formats.edf;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.tsutae.formats.bytes.Sink;
import org.tsutae.recording.NearestSamples;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;

/** Lays out the events of a file that is being written. Each goes into its own record, or the nearest with room. */
final class AnnotationSignal {
    /** What the reader's fifteen digits hold, with room to spare. */
    private static final double LATEST_SECONDS = 1e12;

    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final List<Recording.Event> events;
    private final RecordTimes times;
    private final double firstSeconds;
    private final int eventsPerRecord;
    private final int bytes;

    /** The first sample comes {@code firstSeconds} after the header's start time. */
    AnnotationSignal(List<Recording.Event> events, RecordTimes times, double firstSeconds) {
        this.events = events;
        this.times = times;
        this.firstSeconds = firstSeconds;
        eventsPerRecord = (int) ((events.size() + times.records() - 1) / times.records());
        double latest = times.endSeconds();
        int longest = 0;
        for (Recording.Event event : events) {
            latest = Math.max(latest, Math.abs(event.onsetSeconds()) + event.durationSeconds());
            longest = Math.max(longest, annotation(event, 0).toBytes().length);
        }
        if (latest > LATEST_SECONDS) {
            throw new RecordingException("the recording has a time of " + latest + " s");
        }
        // An onset may yet move with its sample, by up to the length of the recording.
        int timeBytes = Annotation.timeBytes(2 * latest + 1);
        long needed = Annotation.datingRecord(0).toBytes().length
                + timeBytes
                + (long) eventsPerRecord * (longest + timeBytes);
        if (needed > EdfHeader.MAX_RECORD_BYTES / 2) {
            throw new RecordingException("the recording has too many events for so few samples");
        }
        bytes = (int) needed;
    }

    Signal signal(Depth depth) {
        return new Signal(
                depth.annotationsLabel(), "", -1, 1, depth.min(), depth.max(), (bytes + depth.bytes - 1) / depth.bytes);
    }

    /**
     * Fills the signal in every record. EDF's samples are evenly spaced, so where the source's were not, an event
     * moves with its sample.
     */
    void write(Sink file, EdfHeader header, NearestSamples nearest, double rateHz, List<String> losses) {
        double[] onsets = new double[events.size()];
        double furthest = 0;
        for (int i = 0; i < onsets.length; i++) {
            double shift = nearest.index(i) < 0 ? 0 : times.ofSample(nearest.index(i)) - nearest.timeSeconds(i);
            shift = Math.abs(shift) * rateHz > 0.25 ? shift : 0;
            furthest = Math.max(furthest, Math.abs(shift));
            onsets[i] = events.get(i).onsetSeconds() + shift;
        }
        int[] offsets = header.offsets();
        int next = 0;
        for (long record = 0; record < times.records(); record++) {
            ByteBuffer slot = ByteBuffer.allocate(bytes);
            slot.put(Annotation.datingRecord(firstSeconds + times.ofRecord(record))
                    .toBytes());
            long roomLater = (times.records() - record - 1) * eventsPerRecord;
            for (int taken = 0; taken < eventsPerRecord && next < onsets.length; taken++, next++) {
                if (times.recordAt(onsets[next]) > record && onsets.length - next <= roomLater) {
                    break;
                }
                slot.put(annotation(events.get(next), firstSeconds + onsets[next])
                        .toBytes());
            }
            file.write(
                    header.bytes() + record * offsets[offsets.length - 1] + offsets[offsets.length - 2], slot.flip());
        }
        if (furthest > 0) {
            losses.add(String.format(Locale.ROOT, "Events moved with their samples, by up to %.3g s.", furthest));
        }
        if (events.stream().anyMatch(event -> CONTROL.matcher(event.label()).find())) {
            losses.add("Control characters in labels became spaces.");
        }
    }

    private static Annotation annotation(Recording.Event event, double onsetSeconds) {
        return new Annotation(
                onsetSeconds,
                event.durationSeconds(),
                List.of(CONTROL.matcher(event.label()).replaceAll(" ")));
    }
}
