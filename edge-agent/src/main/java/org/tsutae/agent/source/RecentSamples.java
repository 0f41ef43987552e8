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

    public synchronized Samples since(double timeSeconds) {
        Samples.Builder samples = Samples.builder(info);
        frames.stream()
                .filter(frame -> frame.timeSeconds() > timeSeconds)
                .forEach(frame -> samples.add(frame.timeSeconds(), frame.values()));
        return samples.build();
    }
}
