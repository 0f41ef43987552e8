package org.tsutae.formats.edf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.Timing;
import org.tsutae.recording.Track;

/**
 * How long a data record is. EDF holds only whole records, and gives the rate as samples over a duration of eight
 * characters, so the length decides both how true the rate is and how much must be padded.
 *
 * @param samples of the fastest track
 */
record RecordLength(int samples, double seconds) {
    private static final int ADVISED_BYTES = 61_440;
    /** Left for the annotations when judging the size of a record. */
    private static final int ANNOTATION_BYTES = 440;

    private static final double LONGEST_SECONDS = 60;
    private static final int MOST_SAMPLES = 200_000;
    private static final double EXACT = 1e-10;
    /** A rate is close enough if it is this close, and drifts by less than a twentieth of a sample in all. */
    private static final double CLOSE = 1e-6;

    private static final double CLOSE_DRIFT_SAMPLES = 0.05;

    private record Candidate(RecordLength length, double error, double excess, long padding) {}

    /** The first of the tracks is the fastest, and the runs are its own. */
    static RecordLength choose(List<Track> tracks, List<Run> runs, Depth depth) {
        Track fastest = tracks.get(0);
        double bytesPerSample = tracks.stream()
                .mapToDouble(track -> (double) depth.bytes * track.channels().size() * track.count() / fastest.count())
                .sum();
        double close = Math.max(EXACT, Math.min(CLOSE, CLOSE_DRIFT_SAMPLES / fastest.count()));
        Map<Long, Long> runsByCount = runs.stream().collect(Collectors.groupingBy(Run::count, Collectors.counting()));
        int most = (int) Math.min(MOST_SAMPLES, Math.max(1, Math.ceil(LONGEST_SECONDS * fastest.rateHz())));
        List<Candidate> candidates = new ArrayList<>();
        for (int samples = 1;
                samples <= most && samples * bytesPerSample < EdfHeader.MAX_RECORD_BYTES / 2.0;
                samples++) {
            double seconds = rounded(samples / fastest.rateHz());
            var length = new RecordLength(samples, seconds);
            double error = Math.abs(samples / seconds / fastest.rateHz() - 1);
            double excess = Math.max(0, samples * bytesPerSample + ANNOTATION_BYTES - ADVISED_BYTES);
            if (seconds > 0 && (tracks.size() == 1 || length.dividesAll(tracks, runsByCount.keySet()))) {
                candidates.add(new Candidate(length, error, excess, length.padding(runsByCount)));
            }
        }
        return candidates.stream()
                .min(Comparator.<Candidate>comparingDouble(candidate -> Math.max(close, candidate.error))
                        .thenComparingDouble(Candidate::excess)
                        .thenComparingLong(Candidate::padding)
                        .thenComparing(candidate -> candidate.error > EXACT)
                        .thenComparingDouble(candidate -> Math.abs(Math.log(candidate.length.seconds))))
                .map(Candidate::length)
                .orElseThrow(() -> new RecordingException("no length of record suits the rates of all channels"));
    }

    double rateHz() {
        return samples / seconds;
    }

    long recordsFor(long count) {
        return (count + samples - 1) / samples;
    }

    int paddingFor(long count) {
        return Math.floorMod(-count, samples);
    }

    int samplesOf(Timing track, Timing fastest) {
        return (int) Math.round((double) samples * track.count() / fastest.count());
    }

    private boolean dividesAll(List<Track> tracks, Set<Long> runCounts) {
        return runCounts.stream().allMatch(count -> paddingFor(count) == 0)
                && tracks.stream()
                        .allMatch(track -> track.count() % (tracks.get(0).count() / samples) == 0);
    }

    private long padding(Map<Long, Long> runsByCount) {
        long padding = 0;
        for (Map.Entry<Long, Long> runs : runsByCount.entrySet()) {
            padding += paddingFor(runs.getKey()) * runs.getValue();
        }
        return padding;
    }

    /** To the digits that the field has beside its decimal point. */
    private static double rounded(double seconds) {
        double scale = Math.pow(
                10, HeaderNumber.WIDTH - 1 - Long.toString((long) seconds).length());
        return Math.rint(seconds * scale) / scale;
    }
}
