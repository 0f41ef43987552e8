package org.tsutae.sessionlog;

import java.util.List;
import org.tsutae.protocol.Sha256;

/**
 * What a recording file held. Times are seconds after its first sample. A list that is too long for one entry goes on
 * in further entries of the same type.
 */
public sealed interface ImportEvent extends SessionEvent {

    /**
     * Follows the start of the session, whose source names the file.
     *
     * @param sha256 of the whole file, which is no blob
     * @param pieces joined, they are the file as it came
     * @param recorded in ISO 8601: the file's own time, or the day that was stated
     * @param eventCount in the file, which may be more than the log lists
     */
    record FileImported(
            String format,
            long bytes,
            Sha256 sha256,
            List<Sha256> pieces,
            String recorded,
            Dating dating,
            int eventCount)
            implements ImportEvent {
        @Override
        public List<Sha256> blobs() {
            return pieces;
        }
    }

    /**
     * Channels in the order that the chunks of their track have them.
     *
     * @param track numbers, from 0, the channels that were sampled together
     * @param samples of each channel
     * @param longestStepSeconds a longer time between two samples is a gap
     */
    record ChannelsImported(int track, double rateHz, long samples, double longestStepSeconds, List<Channel> channels)
            implements ImportEvent {}

    record SamplesImported(int track, List<Stretch> stretches) implements ImportEvent {
        @Override
        public List<Sha256> blobs() {
            return stretches.stream().map(Stretch::chunk).toList();
        }
    }

    record MarkersImported(List<Marker> markers) implements ImportEvent {}

    /** What the reader had to assume or leave out, in English. */
    record ImportWarned(List<String> warnings) implements ImportEvent {}

    /** Ends the session. */
    record ImportFinished() implements ImportEvent {}

    enum Dating {
        FILE,
        /** By whoever imported it, since the file has no possible date. */
        STATED
    }

    record Channel(String name, String unit) {}

    /** A chunk of samples, with the times of its earliest and its latest. */
    record Stretch(Sha256 chunk, double fromSeconds, double untilSeconds) {}

    record Marker(String label, double onsetSeconds, double durationSeconds) {}
}
