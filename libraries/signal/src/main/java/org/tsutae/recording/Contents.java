package org.tsutae.recording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * All that a file holds but its samples.
 *
 * @param format its name for people, such as {@code EDF+D}
 * @param channels in the file's order. A name that comes again gets {@code #2}, {@code #3} and so on.
 * @param events in order of onset
 * @param warnings what the reader had to assume or leave out, one line each
 */
public record Contents(
        String format,
        List<ListedChannel> channels,
        List<Recording.Event> events,
        Optional<StartTime> start,
        List<String> warnings) {
    public static final int MAX_CHANNELS = 16_384;
    static final int MAX_EVENTS = 500_000;

    public Contents {
        if (channels.isEmpty()
                || channels.stream().anyMatch(channel -> channel.timing().count() < 1)) {
            throw new RecordingException("it holds no data");
        }
        requireChannelsWithinLimit(channels.size());
        channels = withDistinctNames(channels);
        events = events.stream()
                .sorted(Comparator.comparingDouble(Recording.Event::onsetSeconds))
                .toList();
        warnings =
                warnings.stream().map(line -> line.replaceAll("\\p{Cc}+", " ")).toList();
    }

    public static void requireChannelsWithinLimit(long count) {
        if (count > MAX_CHANNELS) {
            throw new RecordingException("it has " + count + " channels; the limit is " + MAX_CHANNELS);
        }
    }

    /** In the order of their first channels. */
    public List<Track> tracks() {
        Map<Timing, List<ListedChannel>> together = channels.stream()
                .collect(Collectors.groupingBy(ListedChannel::timing, LinkedHashMap::new, Collectors.toList()));
        return together.entrySet().stream()
                .map(track -> new Track(track.getValue(), track.getKey()))
                .toList();
    }

    private static List<ListedChannel> withDistinctNames(List<ListedChannel> channels) {
        Set<String> taken = channels.stream().map(ListedChannel::name).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> uses = new HashMap<>();
        List<ListedChannel> distinct = new ArrayList<>();
        for (ListedChannel channel : channels) {
            String name = channel.name();
            if (uses.putIfAbsent(name, 1) != null) {
                do {
                    name = channel.name() + " #" + uses.merge(channel.name(), 1, Integer::sum);
                } while (!taken.add(name));
            }
            distinct.add(channel.renamed(name));
        }
        return List.copyOf(distinct);
    }
}
