package org.tsutae.recording;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The content of a file.
 *
 * @param events in order of onset
 * @param warnings what the reader had to assume or leave out, one line each
 */
public record Recording(
        List<RecordedChannel> channels, List<Event> events, Optional<StartTime> start, List<String> warnings) {

    /** A marked moment, in seconds after the first sample. Its duration is 0 where the file gives none. */
    public record Event(String label, double onsetSeconds, double durationSeconds) {
        public Event(String label, double onsetSeconds) {
            this(label, onsetSeconds, 0);
        }
    }

    public Recording {
        channels = List.copyOf(channels);
        events = events.stream()
                .sorted(Comparator.comparingDouble(Event::onsetSeconds))
                .toList();
        warnings = List.copyOf(warnings);
    }

    /** With no start time. */
    public Recording(List<RecordedChannel> channels, List<Event> events, List<String> warnings) {
        this(channels, events, Optional.empty(), warnings);
    }

    /** Reads every sample into memory. */
    public static Recording of(OpenRecording file, Progress progress) {
        Contents contents = file.contents();
        Map<ListedChannel, RecordedChannel> loaded = new HashMap<>();
        for (Track track : contents.tracks()) {
            double[] times = new double[Math.toIntExact(track.count())];
            double[][] values = new double[track.channels().size()][times.length];
            int[] done = {0};
            file.blocks(track).reporting(track, "Reading", progress).forEach(block -> {
                for (int i = 0; i < block.count(); i++, done[0]++) {
                    times[done[0]] = block.timeSeconds(i);
                    for (int channel = 0; channel < values.length; channel++) {
                        values[channel][done[0]] = block.value(channel, i);
                    }
                }
            });
            for (int i = 0; i < values.length; i++) {
                ListedChannel channel = track.channels().get(i);
                LightPath light = channel.lightPath().orElse(null);
                loaded.put(channel, new RecordedChannel(channel.info(), track.rateHz(), times, values[i], light));
            }
        }
        return new Recording(
                contents.channels().stream().map(loaded::get).toList(),
                contents.events(),
                contents.start(),
                contents.warnings());
    }

    /** The distinct labels of the events, in order of first appearance. */
    public List<String> labels() {
        return events.stream().map(Event::label).distinct().toList();
    }

    /**
     * Finds a channel, ignoring case, surrounding spaces and trailing dots.
     *
     * @throws RecordingException listing the channels, if there is none of that name
     */
    public RecordedChannel channel(String name) {
        return channels.get(ChannelNames.indexOf(name, channelNames()));
    }

    /** The named channels as one stream, in the order given. They must have been sampled together. */
    public Samples samples(List<String> names) {
        if (names.isEmpty()) {
            throw new RecordingException("Name at least one channel of " + ChannelNames.listed(channelNames()));
        }
        List<RecordedChannel> chosen = names.stream().map(this::channel).toList();
        RecordedChannel first = chosen.get(0);
        if (!chosen.stream().allMatch(first::sharesTimesWith)) {
            throw new RecordingException("The channels " + String.join(", ", names) + " were not sampled together");
        }
        var samples = Samples.builder(
                new StreamInfo(chosen.stream().map(RecordedChannel::info).toList(), first.rateHz()));
        double[] frame = new double[chosen.size()];
        for (int i = 0; i < first.count(); i++) {
            for (int channel = 0; channel < frame.length; channel++) {
                frame[channel] = chosen.get(channel).value(i);
            }
            samples.add(first.timeSeconds(i), frame);
        }
        return samples.build();
    }

    private List<String> channelNames() {
        return channels.stream().map(RecordedChannel::name).toList();
    }
}
