package org.tsutae.nirs;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.Samples;

/** Two channels of a recording, in which events of one label stand for yes and of another for no. */
public final class TaskRecording {
    private static final Pattern PROCESSED = Pattern.compile("(?i)hb|oxy|\\bd?od\\b|^S\\d+_D\\d+ ");
    /** Light is never below zero, but a sensor in the dark may say so. */
    private static final double MOST_NEGATIVE_SHARE = 0.1;

    /**
     * A trial that fits whole in the recording.
     *
     * @param from its first sample in {@link #samples()}
     */
    public record Cut(double onsetSeconds, boolean yes, int from, int count) {}

    private final Samples samples;
    private final List<Recording.Event> events;
    private final String yesLabel;
    private final String noLabel;

    private TaskRecording(Samples samples, List<Recording.Event> events, String yesLabel, String noLabel) {
        this.samples = samples;
        this.events = events;
        this.yesLabel = yesLabel;
        this.noLabel = noLabel;
    }

    /**
     * Takes the labels and channels given, and chooses those that are not. Of exactly two labels the higher is yes.
     * The channels are the frontmost on the left and on the right, at the wavelength nearest 840 nm; in
     * a file that names no wavelength, they are its only two.
     *
     * @param channels left then right, or empty
     * @throws RecordingException if what is named is absent, or no choice is evident
     */
    public static TaskRecording of(
            Recording recording, @Nullable String yes, @Nullable String no, List<String> channels) {
        List<String> labels = TaskDefaults.labels(recording.labels(), yes, no);
        List<String> names = channels.isEmpty() ? TaskDefaults.channels(recording) : channels;
        if (names.size() != Trial.CHANNELS) {
            throw new RecordingException("Name two channels, left then right, not " + names.size());
        }
        for (String name : names) {
            if (!mayBeRawLight(recording.channel(name))) {
                throw new RecordingException("Channel '" + name + "' is not raw light, which the method needs");
            }
        }
        if (recording.channel(names.get(0)).equals(recording.channel(names.get(1)))) {
            throw new RecordingException("Name two different channels, not '" + names.get(0) + "' twice");
        }
        List<Recording.Event> events = recording.events().stream()
                .filter(event -> labels.contains(event.label()))
                .toList();
        return new TaskRecording(recording.samples(names), events, labels.get(0), labels.get(1));
    }

    /** Only SNIRF and Hitachi files say what is light. Elsewhere a channel is believed, unless it is plainly not. */
    private static boolean mayBeRawLight(RecordedChannel channel) {
        long negative = IntStream.range(0, channel.count())
                .filter(i -> channel.value(i) < 0)
                .count();
        return channel.lightPath().isPresent()
                || !(PROCESSED.matcher(channel.name()).find() || negative > MOST_NEGATIVE_SHARE * channel.count());
    }

    /** The whole of both channels. */
    public Samples samples() {
        return samples;
    }

    public String yesLabel() {
        return yesLabel;
    }

    public String noLabel() {
        return noLabel;
    }

    public List<String> channelNames() {
        return samples.info().channels().stream().map(ChannelInfo::name).toList();
    }

    /** How many events have either label, whether or not their trials fit. */
    public int eventCount() {
        return events.size();
    }

    /** The trials in order of onset, each cut by a start and a count around the sample nearest its event. */
    public List<Cut> cuts(TrialTiming timing) {
        double rateHz = samples.info().rateHz();
        int count = timing.sampleCount(rateHz);
        List<Cut> cuts = new ArrayList<>();
        int nearest = 0;
        for (Recording.Event event : events) {
            while (nearest + 1 < samples.count() && isPastMidpoint(event.onsetSeconds(), nearest)) {
                nearest++;
            }
            int from = nearest - timing.onsetIndex(rateHz);
            if (from >= 0 && from + count <= samples.count()) {
                cuts.add(new Cut(event.onsetSeconds(), event.label().equals(yesLabel), from, count));
            }
        }
        return cuts;
    }

    /** Whether time leaps or goes back within a trial. */
    public boolean hasGap(Cut cut) {
        return FaultCheck.hasGap(samples.slice(cut.from(), cut.count()));
    }

    private boolean isPastMidpoint(double seconds, int index) {
        // The allowance rounds an exact half up, whatever the last bit of the times.
        return seconds + 1e-9 >= (samples.timeSeconds(index) + samples.timeSeconds(index + 1)) / 2;
    }
}
