package org.tsutae.agent.commands;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tsutae.recording.Contents;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.StartTime;

/**
 * What {@code inspect} prints.
 *
 * @param start as ISO 8601; absent where the file gives none
 */
record Inspection(
        String format, @Nullable String start, List<Channel> channels, List<Event> events, List<String> warnings) {
    private static final int MAX_LABELS_SHOWN = 40;

    /** The mean is null where every value is missing. */
    record Channel(
            String name,
            String unit,
            double rateHz,
            long samples,

            @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable
            Double mean,

            long missing) {}

    record Event(String label, double onset, double duration) {}

    static Inspection of(OpenRecording recording, Progress progress) {
        Contents contents = recording.contents();
        List<Channel> channels = new ArrayList<>();
        recording
                .summariseAll(progress)
                .forEach((channel, values) -> channels.add(new Channel(
                        channel.name(),
                        channel.unit(),
                        channel.timing().rateHz(),
                        channel.timing().count(),
                        Double.isFinite(values.mean()) ? values.mean() : null,
                        values.missing())));
        return new Inspection(
                contents.format(),
                contents.start().map(StartTime::toString).orElse(null),
                channels,
                contents.events().stream()
                        .map(event -> new Event(event.label(), event.onsetSeconds(), event.durationSeconds()))
                        .toList(),
                contents.warnings());
    }

    String text() {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.ROOT,
                "%s, %.1f s of samples%s",
                format,
                channels.get(0).samples() / channels.get(0).rateHz(),
                start == null ? "" : ", from " + start));
        lines.add("");
        lines.add(String.format(
                Locale.ROOT,
                "%10s %10s %8s %13s  %-8s %s",
                "Rate (Hz)",
                "Samples",
                "Missing",
                "Mean",
                "Unit",
                "Channel"));
        channels.forEach(channel -> lines.add(String.format(
                Locale.ROOT,
                "%10s %10d %8d %13s  %-8s %s",
                shortly(channel.rateHz()),
                channel.samples(),
                channel.missing(),
                channel.mean() == null ? "-" : shortly(channel.mean()),
                printable(channel.unit()),
                printable(channel.name()))));
        lines.add("");
        lines.addAll(events.isEmpty() ? List.of("No events.") : eventLines());
        return String.join(System.lineSeparator(), lines);
    }

    /** One for each label: a speller's run has thousands of events. */
    private List<String> eventLines() {
        Map<String, List<Event>> byLabel =
                events.stream().collect(Collectors.groupingBy(Event::label, LinkedHashMap::new, Collectors.toList()));
        List<String> lines = new ArrayList<>();
        lines.add(String.format(Locale.ROOT, "%10s %10s %10s  %s", "Events", "First (s)", "Last (s)", "Label"));
        byLabel.values().stream()
                .limit(MAX_LABELS_SHOWN)
                .forEach(same -> lines.add(String.format(
                        Locale.ROOT,
                        "%10d %10.3f %10.3f  %s",
                        same.size(),
                        same.get(0).onset(),
                        same.get(same.size() - 1).onset(),
                        printable(same.get(0).label()))));
        if (byLabel.size() > MAX_LABELS_SHOWN) {
            lines.add("and " + (byLabel.size() - MAX_LABELS_SHOWN) + " more labels, which --json lists");
        }
        return lines;
    }

    private static String shortly(double number) {
        return String.format(Locale.ROOT, "%.6g", number).replaceFirst("(\\.\\d*[1-9])0+(?=e|$)|\\.0+(?=e|$)", "$1");
    }

    /** A file's text may hold terminal escapes. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
