package org.tsutae.recording;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A file whose samples are read a block at a time, so that its length costs no memory. It is not safe for several
 * threads.
 *
 * <pre>{@code
 * try (OpenRecording file = Recordings.open(path)) {
 *     for (Track track : file.contents().tracks()) {
 *         file.blocks(track).forEach(block -> store(block.toSamples(track.stream())));
 *     }
 * }
 * }</pre>
 */
public interface OpenRecording extends AutoCloseable {
    Contents contents();

    /** What else the file holds that is never read, and that a copy therefore lacks: "3 auxiliary series". */
    default List<String> unread() {
        return List.of();
    }

    /** Starts at the track's first sample. Several cursors may be in use at once. */
    BlockCursor blocks(Track track);

    /** One for each channel of the track. It may take a pass over the samples. */
    default List<ValueSummary> summarise(Track track, Progress progress) {
        List<ValueSummary> summaries = Stream.generate(ValueSummary::new)
                .limit(track.channels().size())
                .toList();
        blocks(track).reporting(track, "Measuring", progress).forEach(block -> block.addTo(summaries));
        return summaries;
    }

    /** In the order of the file's channels. */
    default Map<ListedChannel, ValueSummary> summariseAll(Progress progress) {
        Map<ListedChannel, ValueSummary> byTrack = new HashMap<>();
        for (Track track : contents().tracks()) {
            Iterator<ValueSummary> summaries = summarise(track, progress).iterator();
            track.channels().forEach(channel -> byTrack.put(channel, summaries.next()));
        }
        Map<ListedChannel, ValueSummary> inOrder = new LinkedHashMap<>();
        contents().channels().forEach(channel -> inOrder.put(channel, byTrack.get(channel)));
        return inOrder;
    }

    /**
     * The named channels, in that order, found as by {@link Recording#channel}. Closing either closes both.
     *
     * @throws RecordingException listing the channels, if one is absent
     */
    default OpenRecording only(List<String> names) {
        return new Selection(this, names);
    }

    @Override
    void close();
}
