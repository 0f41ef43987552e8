package org.tsutae.server.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.Sha256;
import org.tsutae.recording.Samples;
import org.tsutae.sessionlog.ImportEvent.Marker;
import org.tsutae.sessionlog.ImportEvent.Stretch;

/** A few channels of an imported recording over a stretch of time, ready to draw. */
final class WaveWindow {
    private static final int CHANNELS = 8;
    private static final List<Integer> SPANS_SECONDS = List.of(2, 10, 60, 600);
    private static final int USUAL_SAMPLES = 500;
    private static final int MAX_MARKS = 40;
    private static final int TICKS = 5;

    /** So that no recording, however wide or fast, can tie the server up. */
    private static final int MAX_CHUNKS = 48;

    /** As in the page's address. What is absent or impossible gives way to the nearest that can be shown. */
    record Wish(
            @Nullable Double from,
            @Nullable Integer seconds,
            @Nullable Integer channel) {
        static final Wish NONE = new Wish(null, null, null);
    }

    record Tick(double seconds, double percent) {}

    /** An event. Its place, and the room for its label before the next one, are percentages of the time axis. */
    record Mark(String label, double seconds, double percent, double room) {}

    private final ImportedRecording recording;
    private final int firstChannel;
    private final int seconds;
    private final double from;
    private final List<Trace> traces;
    private int chunksRead;
    private boolean lacksChunks;

    /** For a recording that has channels. */
    WaveWindow(ImportedRecording recording, Wish wish, Function<Sha256, Optional<Samples>> chunks) {
        List<ImportedRecording.Channel> channels = recording.channels();
        int channel = wish.channel() == null ? 0 : Math.max(0, Math.min(wish.channel(), channels.size() - 1));
        this.recording = recording;
        this.firstChannel = channel - channel % CHANNELS;
        this.seconds = wish.seconds() != null && SPANS_SECONDS.contains(wish.seconds())
                ? wish.seconds()
                : usualSpan(channels.get(firstChannel).sampling().rateHz());
        this.from = wish.from() != null && wish.from() > 0 ? Math.floor(Math.min(wish.from(), recording.seconds())) : 0;
        this.traces = channels.stream()
                .skip(firstChannel)
                .limit(CHANNELS)
                .map(each -> new Trace(each, from, seconds))
                .toList();
        recording.stretchesByTrack().forEach((track, stretches) -> fill(track, stretches, chunks));
    }

    public long from() {
        return (long) from;
    }

    public int seconds() {
        return seconds;
    }

    public int firstChannel() {
        return firstChannel;
    }

    public List<Trace> traces() {
        return traces;
    }

    public List<Integer> spans() {
        return SPANS_SECONDS;
    }

    /** The first channel of each set that can be shown together. */
    public List<Integer> channelSets() {
        return IntStream.iterate(0, first -> first < recording.channels().size(), first -> first + CHANNELS)
                .boxed()
                .toList();
    }

    public int lastOfSet(int first) {
        return Math.min(first + CHANNELS, recording.channels().size()) - 1;
    }

    public boolean hasLater() {
        return from + seconds <= recording.seconds();
    }

    public boolean lacksChunks() {
        return lacksChunks;
    }

    public boolean isCutShort() {
        return chunksRead > MAX_CHUNKS;
    }

    public List<Tick> ticks() {
        return IntStream.range(0, TICKS)
                .mapToObj(tick -> new Tick(from + (double) seconds * tick / TICKS, 100.0 * tick / TICKS))
                .toList();
    }

    /** The events in the window, or none if they would crowd out the waves. */
    public List<Mark> marks() {
        List<Marker> shown = isCrowded() ? List.of() : markers();
        List<Mark> marks = new ArrayList<>();
        for (int i = 0; i < shown.size(); i++) {
            double percent = percentAt(shown.get(i).onsetSeconds());
            double next = i + 1 < shown.size() ? percentAt(shown.get(i + 1).onsetSeconds()) : 100;
            marks.add(
                    new Mark(shown.get(i).label(), shown.get(i).onsetSeconds(), percent, Math.max(0, next - percent)));
        }
        return marks;
    }

    public boolean isCrowded() {
        return markers().size() > MAX_MARKS;
    }

    private List<Marker> markers() {
        return recording.markers().stream()
                .filter(marker -> marker.onsetSeconds() >= from && marker.onsetSeconds() < from + seconds)
                .toList();
    }

    private double percentAt(double at) {
        return Math.round((at - from) / seconds * 10_000) / 100.0;
    }

    private void fill(int track, List<Stretch> stretches, Function<Sha256, Optional<Samples>> chunks) {
        List<Trace> own = traces.stream()
                .filter(trace -> trace.channel().sampling().track() == track)
                .toList();
        for (Stretch stretch : stretches) {
            boolean wanted = !own.isEmpty() && stretch.untilSeconds() >= from && stretch.fromSeconds() < from + seconds;
            if (wanted && ++chunksRead <= MAX_CHUNKS) {
                Optional<Samples> samples = chunks.apply(stretch.chunk())
                        .filter(found -> found.info().channels().size()
                                > own.get(own.size() - 1).channel().column());
                samples.ifPresent(found -> own.forEach(trace -> draw(found, trace)));
                lacksChunks |= samples.isEmpty();
            }
        }
    }

    private static void draw(Samples samples, Trace trace) {
        for (int i = 0; i < samples.count(); i++) {
            trace.add(samples.timeSeconds(i), samples.value(trace.channel().column(), i));
        }
    }

    private static int usualSpan(double rateHz) {
        return SPANS_SECONDS.stream()
                .skip(1)
                .filter(span -> span * rateHz >= USUAL_SAMPLES)
                .findFirst()
                .orElse(SPANS_SECONDS.get(SPANS_SECONDS.size() - 1));
    }
}
