package org.tsutae.agent.session;

import java.util.ArrayDeque;
import java.util.Deque;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.recording.Samples;
import org.tsutae.recording.StreamInfo;

/** The last few seconds of the source, for live waves and the probe check, whether or not a session records them. */
final class RecentSamples {
    private final StreamInfo info;
    private final int capacity;
    private final Deque<SampleSource.Frame> frames = new ArrayDeque<>();

    RecentSamples(StreamInfo info, double seconds) {
        this.info = info;
        this.capacity = (int) Math.ceil(seconds * info.rateHz());
    }

    void add(SampleSource.Frame frame) {
        if (frames.size() == capacity) {
            frames.removeFirst();
        }
        frames.addLast(frame);
    }

    Samples since(double timeSeconds) {
        Samples.Builder samples = Samples.builder(info);
        frames.stream()
                .filter(frame -> frame.timeSeconds() > timeSeconds)
                .forEach(frame -> samples.add(frame.timeSeconds(), frame.values()));
        return samples.build();
    }
}
