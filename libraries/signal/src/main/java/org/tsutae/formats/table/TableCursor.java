package org.tsutae.formats.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.CodeChanges;
import org.tsutae.recording.EventList;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.StartTime;

/** One pass over the rows under the header. A bad row stops it, unless no good row follows: that is a cut, or a footer. */
final class TableCursor implements BlockCursor {
    private static final int MAX_BAD_ROWS_AT_END = 20;

    private final Layout layout;
    private final Rows rows;
    private final Clock clock;
    private final int[] columns;
    private final List<String> names;
    private final EventList events = new EventList();
    private final CodeChanges status = new CodeChanges();
    private long count;
    private int lastCells;
    private long emptyBeforeFirst;
    private long emptyBetween;
    private int badRows;
    private String firstProblem = "";
    private @Nullable Row upcoming;

    TableCursor(TextFile file, Layout layout, DoubleConsumer shareRead) {
        this.layout = layout;
        rows = new Rows(file, layout.separator(), shareRead);
        clock = new Clock(
                layout.numbers(),
                layout.time().map(Layout.TimeColumn::unitsPerSecond).orElse(1.0));
        columns = layout.channels().stream().mapToInt(Layout.Column::index).toArray();
        names = layout.header().cells().subList(0, layout.header().width());
        upcoming = rows.next();
    }

    @Override
    public @Nullable SampleBlock next() {
        double[] times = new double[SampleBlock.usualCount(columns.length)];
        double[] values = new double[times.length * columns.length];
        int filled = 0;
        while (filled < times.length && upcoming != null) {
            Row row = upcoming;
            long emptyAbove = rows.empty();
            upcoming = rows.next();
            if (row.line() > layout.lastHeaderLine()
                    && !row.isComment()
                    && !repeatsHeader(row)
                    && read(row, times, values, filled)) {
                emptyBeforeFirst = count == 0 ? emptyAbove : emptyBeforeFirst;
                emptyBetween = emptyAbove - emptyBeforeFirst;
                filled++;
                count++;
            }
        }
        if (count == 0 && badRows > 0) {
            throw new RecordingException(firstProblem);
        }
        return filled == 0
                ? null
                : new SampleBlock(Arrays.copyOf(times, filled), Arrays.copyOf(values, filled * columns.length));
    }

    /** After the last block, as are the following. */
    List<Recording.Event> events() {
        return events.toList();
    }

    long count() {
        return count;
    }

    Optional<StartTime> start() {
        return layout.start().or(clock::start);
    }

    void addWarnings(List<String> warnings) {
        if (badRows > 0) {
            warnings.add("The file ends in " + (badRows == 1 ? "a row that is" : badRows + " rows that are")
                    + " cut short or not samples, and left out (" + firstProblem + ").");
        }
        if (emptyBetween > 0 && layout.time().isEmpty()) {
            warnings.add("Empty rows between the samples are taken to last no time: " + emptyBetween + ".");
        }
    }

    /** As where two files were joined. */
    private boolean repeatsHeader(Row row) {
        return row.width() == names.size()
                && row.cells().subList(0, names.size()).equals(names);
    }

    private boolean read(Row row, double[] times, double[] values, int index) {
        double code;
        try {
            requireShape(row);
            for (int channel = 0; channel < columns.length; channel++) {
                values[index * columns.length + channel] = number(row, columns[channel]);
            }
            code = layout.status().isPresent() ? number(row, layout.status().getAsInt()) : 0;
            times[index] = layout.time().isPresent()
                    ? clock.read(row.cell(layout.time().get().index()))
                    : count / layout.statedRateHz().orElseThrow();
        } catch (BadCell e) {
            firstProblem = badRows++ == 0 ? "line " + row.line() + ": " + e.getMessage() : firstProblem;
            if (badRows > MAX_BAD_ROWS_AT_END) {
                throw new RecordingException(firstProblem, e);
            }
            return false;
        }
        if (badRows > 0) {
            throw new RecordingException(firstProblem);
        }
        lastCells = row.cells().size();
        addEvents(row, (long) code, times[index]);
        return true;
    }

    private void requireShape(Row row) {
        if (layout.markers().stream().anyMatch(column -> row.cell(column).indexOf(0) >= 0)) {
            throw new BadCell("a marker holds a zero byte, which is damage");
        }
        int cells = row.cells().size();
        boolean cut = upcoming == null && cells < Math.min(lastCells, names.size());
        if (row.width() > names.size() || cells <= columns[columns.length - 1] || cut) {
            throw new BadCell("it has " + (cells < names.size() ? cells : row.width()) + " cells for " + names.size()
                    + " columns");
        }
    }

    private double number(Row row, int column) {
        try {
            return layout.numbers().read(row.cell(column));
        } catch (BadCell e) {
            throw new BadCell("under " + Excerpt.of(names.get(column)) + ", " + e.getMessage());
        }
    }

    private void addEvents(Row row, long code, double seconds) {
        for (int column : layout.markers()) {
            String label = CellText.readLabel(row.cell(column));
            if (label.indexOf('\n') >= 0 && label.indexOf(layout.separator()) >= 0) {
                throw new RecordingException(
                        "line " + row.line() + ": a quotation mark is not closed, and takes in other rows");
            } else if (!label.isEmpty()) {
                events.add(label, seconds, 0);
            }
        }
        if (status.isOnset(code)) {
            events.add(Long.toString(code), seconds, 0);
        }
    }
}
