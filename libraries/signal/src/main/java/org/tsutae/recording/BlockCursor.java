package org.tsutae.recording;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives a track's samples in the order of the file. */
@FunctionalInterface
public interface BlockCursor {
    /**
     * The next block, which is never empty; null after the last.
     *
     * @throws RecordingException if the file is damaged here
     */
    @Nullable
    SampleBlock next();

    default void forEach(Consumer<SampleBlock> action) {
        for (SampleBlock block = next(); block != null; block = next()) {
            action.accept(block);
        }
    }

    /** The same blocks, telling how much of the track they have covered. */
    default BlockCursor reporting(Track track, String step, Progress progress) {
        long[] done = {0};
        return () -> {
            SampleBlock block = next();
            if (block != null) {
                done[0] += block.count();
                progress.at(step, (double) done[0] / track.count());
            }
            return block;
        };
    }
}
