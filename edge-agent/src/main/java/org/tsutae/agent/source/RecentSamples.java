package org.tsutae.agent.source;

import java.util.ArrayDeque;
import java.util.Deque;
import org.tsutae.recording.Samples;
import org.tsutae.recording.StreamInfo;

/** The last few seconds of a stream, for live waves and quality, whether or not a session records them. */
public final class RecentSamples {
    private final StreamInfo info;
    private final int capacity;
    private final Deque<SampleSource.Frame> frames = new ArrayDeque<>();

    public RecentSamples(StreamInfo info, double seconds) {
        this.info = info;
        this.capacity = (int) Math.ceil(seconds * info.rateHz());
    }

    public synchronized void add(SampleSource.Frame frame) {
        if (frames.size() == capacity) {
            frames.removeFirst();
        }
        frames.addLast(frame);
    }

    /** By count, however long ago the last one came. */
    public synchronized Samples last(double seconds) {
        Samples.Builder samples = Samples.builder(info);
        frames.stream()
                .skip(Math.max(0, frames.size() - (long) Math.ceil(seconds * info.rateHz())))
                .forEach(frame -> samples.add(frame.timeSeconds(), frame.values()));
        return samples.build();
    }
}
