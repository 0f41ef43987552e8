package org.tsutae.server.session;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tsutae.sessionlog.ImportEvent;
import org.tsutae.sessionlog.ImportEvent.ChannelsImported;
import org.tsutae.sessionlog.ImportEvent.FileImported;
import org.tsutae.sessionlog.ImportEvent.ImportWarned;
import org.tsutae.sessionlog.ImportEvent.Marker;
import org.tsutae.sessionlog.ImportEvent.MarkersImported;
import org.tsutae.sessionlog.ImportEvent.SamplesImported;
import org.tsutae.sessionlog.ImportEvent.Stretch;
import org.tsutae.sessionlog.Transcript;

/** What a session's log says of the file that it was imported from. */
record ImportedRecording(
        FileImported file,
        List<Channel> channels,
        Map<Integer, List<Stretch>> stretchesByTrack,
        List<Marker> markers,
        List<String> warnings) {

    /** Its {@code column} is its place in the chunks of its track. */
    record Channel(String name, String unit, ChannelsImported sampling, int column) {}

    record Label(String text, int count, double firstSeconds) {}

    static Optional<ImportedRecording> in(Transcript log) {
        return log.events(FileImported.class).stream()
                .findFirst()
                .map(file -> new ImportedRecording(
                        file,
                        channelsIn(log),
                        log.events(SamplesImported.class).stream()
                                .collect(Collectors.groupingBy(
                                        SamplesImported::track,
                                        Collectors.flatMapping(
                                                each -> each.stretches().stream(), Collectors.toList()))),
                        log.events(MarkersImported.class).stream()
                                .flatMap(each -> each.markers().stream())
                                .toList(),
                        log.events(ImportWarned.class).stream()
                                .flatMap(each -> each.warnings().stream())
                                .toList()));
    }

    /** The time of the last sample. */
    public double seconds() {
        return stretchesByTrack.values().stream()
                .flatMap(List::stream)
                .mapToDouble(Stretch::untilSeconds)
                .max()
                .orElse(0);
    }

    /** In order of first appearance. */
    public List<Label> labels() {
        Map<String, Label> labels = new LinkedHashMap<>();
        for (Marker marker : markers) {
            labels.merge(
                    marker.label(),
                    new Label(marker.label(), 1, marker.onsetSeconds()),
                    (known, next) -> new Label(known.text, known.count + 1, known.firstSeconds));
        }
        return List.copyOf(labels.values());
    }

    private static List<Channel> channelsIn(Transcript log) {
        List<Channel> channels = new ArrayList<>();
        Map<Integer, Integer> widths = new HashMap<>();
        for (ChannelsImported listed : log.events(ChannelsImported.class)) {
            for (ImportEvent.Channel channel : listed.channels()) {
                int column = widths.merge(listed.track(), 1, Integer::sum) - 1;
                channels.add(new Channel(channel.name(), channel.unit(), listed, column));
            }
        }
        return channels;
    }
}
