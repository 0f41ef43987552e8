package org.tsutae.recording;

import java.util.Arrays;
import java.util.List;

/** Finds the sample nearest to each event, as the samples go by. Their times need not increase. */
public final class NearestSamples {
    /** Rounds an exact half up, whatever the last bit of the times. */
    private static final double TIE_SECONDS = 1e-9;

    private final double[] onsets;
    private final double reachSeconds;
    private final long[] indexes;
    private final double[] times;
    private int first;
    private long next;

    /** The events are in order of onset. */
    public NearestSamples(List<Recording.Event> events, Timing timing) {
        onsets = events.stream().mapToDouble(Recording.Event::onsetSeconds).toArray();
        reachSeconds = timing.longestStepSeconds();
        indexes = new long[onsets.length];
        times = new double[onsets.length];
        Arrays.fill(indexes, -1);
    }

    /** Takes the time of the next sample. */
    public void add(double seconds) {
        while (first > 0 && onsets[first - 1] >= seconds - reachSeconds) {
            first--;
        }
        while (first < onsets.length && onsets[first] < seconds - reachSeconds) {
            first++;
        }
        for (int event = first; event < onsets.length && onsets[event] <= seconds + reachSeconds; event++) {
            double gain = Math.abs(times[event] - onsets[event]) - Math.abs(seconds - onsets[event]);
            if (indexes[event] < 0 || gain > TIE_SECONDS || (gain >= -TIE_SECONDS && seconds > times[event])) {
                indexes[event] = next;
                times[event] = seconds;
            }
        }
        next++;
    }

    /** Counted from 0; -1 for an event in a gap or outside the recording. */
    public long index(int event) {
        return indexes[event];
    }

    /** Of the sample that {@link #index} names. */
    public double timeSeconds(int event) {
        return times[event];
    }
}
