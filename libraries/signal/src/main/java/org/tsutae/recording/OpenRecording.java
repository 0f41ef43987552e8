package org.tsutae.recording;

import java.util.List;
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

    @Override
    void close();
}
