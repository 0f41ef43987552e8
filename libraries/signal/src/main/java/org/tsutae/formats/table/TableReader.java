package org.tsutae.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.formats.bytes.FileBytes;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.Contents;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.RateMeter;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.Timing;
import org.tsutae.recording.Track;
import org.tsutae.recording.ValueSummary;

/** Reads a plain table or a Hitachi export. Callers use {@code Recordings}. */
public final class TableReader implements OpenRecording {
    private static final double RATE_TOLERANCE = 0.01;

    private final TextFile file;
    private final Layout layout;
    /** Taken while opening, since a pass over text is slow. */
    private final List<ValueSummary> summaries;

    private final Contents contents;

    /**
     * Reads the whole text once.
     *
     * @param rateHz for a table that has no times of its own
     */
    public TableReader(FileBytes bytes, OptionalDouble rateHz, Progress progress) {
        file = TextFile.of(bytes).orElseThrow(TableReader::unknownFormat);
        List<Beginning> beginnings = Beginning.of(file);
        layout = HitachiLayout.of(beginnings, rateHz).orElseGet(() -> PlainLayout.of(beginnings, rateHz));
        Contents.requireChannelsWithinLimit(layout.channels().size());
        layout.statedRateHz().ifPresent(Timing::requireRate);
        summaries = Stream.generate(ValueSummary::new)
                .limit(layout.channels().size())
                .toList();
        var meter = new RateMeter();
        var cursor = new TableCursor(file, layout, share -> progress.at("Opening", share));
        cursor.forEach(block -> {
            block.addTo(summaries);
            IntStream.range(0, block.count()).forEach(i -> meter.add(block.timeSeconds(i)));
        });
        List<String> warnings = new ArrayList<>(layout.warnings());
        cursor.addWarnings(warnings);
        Timing timing = timing(meter, cursor.count(), warnings);
        if (rateHz.isPresent() && Math.abs(rateHz.getAsDouble() / timing.rateHz() - 1) > RATE_TOLERANCE) {
            warnings.add(
                    "The table has its own times, so the given rate of " + rateHz.getAsDouble() + " Hz is not used.");
        }
        List<ListedChannel> channels = layout.channels().stream()
                .map(column -> new ListedChannel(
                        new ChannelInfo(column.name(), column.unit(), Double.POSITIVE_INFINITY),
                        timing,
                        column.optics()))
                .toList();
        contents = new Contents(layout.format(), channels, cursor.events(), cursor.start(), warnings);
    }

    /** Text is what a file is tried as last. */
    static RecordingException unknownFormat() {
        return new RecordingException("it is not SNIRF, EDF, BDF, BCI2000, a sample chunk, or a text table of numbers");
    }

    @Override
    public Contents contents() {
        return contents;
    }

    @Override
    public List<String> unread() {
        return layout.unread();
    }

    @Override
    public BlockCursor blocks(Track track) {
        var cursor = new TableCursor(file, layout, share -> {});
        return () -> {
            SampleBlock block = cursor.next();
            if (block == null ? cursor.count() != track.count() : cursor.count() > track.count()) {
                throw FileBytes.changed();
            }
            return block;
        };
    }

    @Override
    public List<ValueSummary> summarise(Track track, Progress progress) {
        return summaries;
    }

    @Override
    public void close() {
        file.close();
    }

    private Timing timing(RateMeter meter, long count, List<String> warnings) {
        if (layout.statedRateHz().isEmpty()) {
            return meter.timing(warnings);
        }
        long leaps = count < 2 ? 0 : meter.timing(warnings).leaps();
        return new Timing(layout.statedRateHz().getAsDouble(), count, leaps, 0);
    }
}
