package org.tsutae.eeg;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.Samples;

/** The EEG of a file, with its events. */
public record EegRecording(List<String> channels, List<Stretch> stretches, List<Recording.Event> events) {
    private static final int MOST_LABELS_LISTED = 20;

    /** With no channels named, takes all that could be EEG and have the commonest rate. */
    public static EegRecording of(Recording recording, List<String> named) {
        Samples samples = recording.samples(named.isEmpty() ? eegChannels(recording) : named);
        List<String> names =
                samples.info().channels().stream().map(ChannelInfo::name).toList();
        return new EegRecording(
                names, Stretch.in(samples, IntStream.range(0, names.size()).toArray()), recording.events());
    }

    /** Throws {@link RecordingException} unless each label is in some recording, and on one side only. */
    public static void requireLabels(List<String> present, List<String> oneSide, List<String> otherSide) {
        for (String label : Stream.concat(oneSide.stream(), otherSide.stream()).toList()) {
            if (!among(present, label)) {
                List<String> listed =
                        present.stream().distinct().limit(MOST_LABELS_LISTED).toList();
                throw new RecordingException("No event is labelled '" + label + "'; "
                        + (listed.isEmpty() ? "there are no events" : "the labels are " + String.join(", ", listed)));
            } else if (among(oneSide, label) && among(otherSide, label)) {
                throw new RecordingException("The label '" + label + "' cannot stand for both kinds of trial");
            }
        }
    }

    /** Ignores case and surrounding spaces. */
    public static boolean among(List<String> labels, String label) {
        return labels.stream().map(String::strip).anyMatch(label.strip()::equalsIgnoreCase);
    }

    private static List<String> eegChannels(Recording recording) {
        return recording.channels().stream()
                .filter(channel -> Electrode.couldBeEeg(channel.name()))
                .collect(Collectors.groupingBy(
                        RecordedChannel::rateHz,
                        TreeMap::new,
                        Collectors.mapping(RecordedChannel::name, Collectors.toList())))
                .values()
                .stream()
                .max(Comparator.comparingInt(List::size))
                .orElseThrow(() -> new RecordingException("The recording has no EEG channel"));
    }
}
