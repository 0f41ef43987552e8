package org.tsutae.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.RecordingException;

/** What the tests of all readers ask. */
public final class Reads {
    private Reads() {}

    public static double[] values(RecordedChannel channel) {
        return IntStream.range(0, channel.count()).mapToDouble(channel::value).toArray();
    }

    public static double[] times(RecordedChannel channel) {
        return IntStream.range(0, channel.count())
                .mapToDouble(channel::timeSeconds)
                .toArray();
    }

    public static void assertRefused(Path file, String cause) {
        assertThatThrownBy(() -> Recordings.read(file))
                .isInstanceOf(RecordingException.class)
                .message()
                .startsWith("Cannot read " + file + ": ")
                .hasLineCount(1)
                .satisfies(message ->
                        assertThat(message.replace(file.toString(), "")).contains(cause));
    }
}
