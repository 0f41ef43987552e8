package org.tsutae.formats.table;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.formats.bytes.Sink;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.Contents;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.NearestSamples;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.Track;
import tools.jackson.core.io.NumberOutput;

/** Writes a plain table in UTF-8: time, the channels, and markers. Callers use {@code Conversion}. */
public final class CsvWriter {
    static final int MAX_MARKER_COLUMNS = 100;

    private static final int BUFFER_CHARACTERS = 1 << 16;

    private final Contents contents;
    private final Track track;
    private final List<String> losses = new ArrayList<>();
    /** The marker cells of each sample that has any. */
    private final NavigableMap<Long, List<String>> marks = new TreeMap<>();

    private final int markerColumns;

    private CsvWriter(OpenRecording source, Track track, Progress progress) {
        contents = source.contents();
        this.track = track;
        if (!contents.events().isEmpty()) {
            placeEvents(source.blocks(track).reporting(track, "Placing events", progress));
        }
        markerColumns = marks.values().stream().mapToInt(List::size).max().orElse(1);
        if (markerColumns > MAX_MARKER_COLUMNS) {
            throw new RecordingException("CSV is written with at most " + MAX_MARKER_COLUMNS + " events at one sample");
        }
    }

    /** Returns what the format could not hold, one line each. */
    public static List<String> write(OpenRecording source, Track track, Sink file, Progress progress) {
        var writer = new CsvWriter(source, track, progress);
        writer.writeRows(source.blocks(track).reporting(track, "Writing", progress), file);
        writer.addLosses();
        return writer.losses;
    }

    private void placeEvents(BlockCursor blocks) {
        List<Recording.Event> events = contents.events();
        var nearest = new NearestSamples(events, track.timing());
        blocks.forEach(block -> IntStream.range(0, block.count()).forEach(i -> nearest.add(block.timeSeconds(i))));
        Map<String, String> cells = new HashMap<>();
        int outside = 0;
        double furthest = 0;
        for (int i = 0; i < events.size(); i++) {
            if (nearest.index(i) < 0) {
                outside++;
                continue;
            }
            furthest = Math.max(
                    furthest, Math.abs(nearest.timeSeconds(i) - events.get(i).onsetSeconds()));
            marks.computeIfAbsent(nearest.index(i), sample -> new ArrayList<>(1))
                    .add(cells.computeIfAbsent(
                            events.get(i).label(), label -> quoted(CellText.writeLabel(CellText.printable(label)))));
        }
        if (furthest > 1e-6) {
            losses.add(String.format(Locale.ROOT, "Events moved to their nearest samples, by up to %.3g s.", furthest));
        }
        if (outside > 0) {
            losses.add("Events in a gap or outside the recording have no row, and are left out: " + outside + ".");
        }
        if (cells.keySet().stream().anyMatch(label -> !CellText.printable(label).equals(label))) {
            losses.add("Control characters in labels became spaces.");
        }
    }

    private void writeRows(BlockCursor blocks, Sink file) {
        String header = header();
        boolean ascii = Stream.concat(Stream.of(header), marks.values().stream().flatMap(List::stream))
                .allMatch(US_ASCII.newEncoder()::canEncode);
        // Excel needs the mark to show kanji, but many scripts stumble on it, so it is there only when needed.
        var text = new StringBuilder(ascii ? "" : "\uFEFF").append(header);
        long sample = 0;
        long position = 0;
        for (SampleBlock block = blocks.next(); block != null; block = blocks.next()) {
            for (int i = 0; i < block.count(); i++, sample++) {
                appendRow(text, block, i, marks.getOrDefault(sample, List.of()));
                if (text.length() >= BUFFER_CHARACTERS || i == block.count() - 1) {
                    byte[] bytes = text.toString().getBytes(UTF_8);
                    file.write(position, ByteBuffer.wrap(bytes));
                    position += bytes.length;
                    text.setLength(0);
                }
            }
        }
    }

    private String header() {
        var header = new StringBuilder("time");
        List<String> renamed = new ArrayList<>();
        for (ListedChannel channel : track.channels()) {
            String name = CellText.printable(channel.name());
            var heading = new Heading(name);
            if (name.isEmpty()
                    || heading.isTime(1)
                    || heading.isMarker()
                    || heading.isStatus()
                    || heading.isCounter()) {
                name = ("channel " + name).strip();
            }
            if (!name.equals(channel.name())) {
                renamed.add(channel.name());
            }
            header.append(',').append(quoted(CellText.write(name)));
        }
        for (int column = 1; column <= markerColumns; column++) {
            header.append(",marker").append(column == 1 ? "" : column);
        }
        if (!renamed.isEmpty()) {
            losses.add("Names that would not be read as a channel's are changed: " + Excerpt.of(renamed) + ".");
        }
        return header.append('\n').toString();
    }

    private void appendRow(StringBuilder text, SampleBlock block, int index, List<String> cells) {
        text.append(number(block.timeSeconds(index)));
        for (int channel = 0; channel < track.channels().size(); channel++) {
            text.append(',').append(number(block.value(channel, index)));
        }
        for (int column = 0; column < markerColumns; column++) {
            text.append(',').append(column < cells.size() ? cells.get(column) : "");
        }
        text.append('\n');
    }

    private void addLosses() {
        if (track.channels().stream().anyMatch(channel -> !channel.unit().equals(new Heading(channel.name()).unit()))) {
            List<String> units = track.channels().stream()
                    .map(ListedChannel::unit)
                    .filter(unit -> !unit.isEmpty())
                    .distinct()
                    .toList();
            losses.add("Units are left out: " + Excerpt.of(units) + ".");
        }
        if (contents.events().stream().anyMatch(event -> event.durationSeconds() > 0)) {
            losses.add("The durations of events are left out.");
        }
        contents.start().ifPresent(start -> losses.add("The start, " + start + ", is left out."));
    }

    /** The fewest digits that read back the same, which Java 17 does not always give. */
    private static String number(double value) {
        return Double.isFinite(value) ? NumberOutput.toString(value, true) : "";
    }

    private static String quoted(String cell) {
        return cell.matches("[^,;\"]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }
}
