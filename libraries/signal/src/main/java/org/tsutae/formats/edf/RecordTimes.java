package org.tsutae.formats.edf;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** When each record of a file that is being written begins, in seconds after the first sample. */
final class RecordTimes {
    private record Placed(long firstSample, long firstRecord, double startSeconds) {}

    private final RecordLength length;
    private final NavigableMap<Long, Placed> bySample = new TreeMap<>();
    private final NavigableMap<Long, Placed> byRecord = new TreeMap<>();
    private final NavigableMap<Double, Placed> byTime = new TreeMap<>();
    private long records;
    private double endSeconds;
    private int moved;

    RecordTimes(List<Run> runs, RecordLength length) {
        this.length = length;
        long sample = 0;
        double earliest = 0;
        for (Run run : runs) {
            var placed = new Placed(sample, records, Math.max(run.startSeconds(), earliest));
            bySample.put(sample, placed);
            byRecord.put(records, placed);
            byTime.put(placed.startSeconds, placed);
            moved += placed.startSeconds - run.startSeconds() > 0.5 / length.rateHz() ? 1 : 0;
            sample += run.count();
            records += length.recordsFor(run.count());
            endSeconds = placed.startSeconds + length.recordsFor(run.count()) * length.seconds();
            // Records may not overlap, and a leap must stay one: by missing values, or else by a skipped sample.
            earliest = endSeconds + (length.paddingFor(run.count()) > 0 ? 0 : 1 / length.rateHz());
        }
    }

    long records() {
        return records;
    }

    double endSeconds() {
        return endSeconds;
    }

    /** How many runs begin later than they did in the source. */
    int moved() {
        return moved;
    }

    double ofRecord(long record) {
        Placed run = Objects.requireNonNull(byRecord.floorEntry(record)).getValue();
        return run.startSeconds + (record - run.firstRecord) * length.seconds();
    }

    /** The sample is counted as in the source. */
    double ofSample(long sample) {
        Placed run = Objects.requireNonNull(bySample.floorEntry(sample)).getValue();
        return run.startSeconds + (sample - run.firstSample) / length.rateHz();
    }

    /** The last that began by then, or else the first. */
    long recordAt(double seconds) {
        Placed run =
                Objects.requireNonNull(byTime.floorEntry(Math.max(0, seconds))).getValue();
        long end = Objects.requireNonNullElse(byRecord.higherKey(run.firstRecord), records);
        double within = (Math.max(0, seconds) - run.startSeconds) / length.seconds();
        return run.firstRecord + (long) Math.min(within, end - run.firstRecord - 1.0);
    }
}
