package org.tsutae.formats.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tsutae.recording.Contents;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.Optics;
import org.tsutae.recording.RecordingException;

/** Tells the columns of a plain table apart: time, markers, channels, and those that are left out. */
final class PlainLayout {
    private final HeaderSearch search;
    private final Row header;
    private final Row units;
    private final List<Row> data;
    private final Numbers numbers;
    private final List<Layout.Column> channels = new ArrayList<>();
    private final List<Integer> markers = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private Optional<Layout.TimeColumn> time = Optional.empty();
    private OptionalInt status = OptionalInt.empty();

    private PlainLayout(HeaderSearch search) {
        this.search = search;
        List<Row> rows = search.fromHeader();
        header = rows.get(0);
        boolean hasUnits = rows.size() > 1 && HeaderSearch.isUnits(rows.get(1));
        units = hasUnits ? rows.get(1) : new Row(header.line(), List.of());
        data = rows.subList(hasUnits ? 2 : 1, rows.size());
        numbers = Numbers.among(data, search.separator());
        Contents.requireChannelsWithinLimit(header.width() - 2L - CsvWriter.MAX_MARKER_COLUMNS);
        for (int column = 0; column < header.width(); column++) {
            classify(column);
        }
    }

    static Layout of(List<Beginning> beginnings, OptionalDouble rateHz) {
        return new PlainLayout(HeaderSearch.best(beginnings)).layout(rateHz);
    }

    private Layout layout(OptionalDouble rateHz) {
        if (channels.isEmpty()) {
            throw new RecordingException("it holds no data: no column of numbers is a channel");
        } else if (time.isEmpty() && rateHz.isEmpty()) {
            List<String> names = header.cells().subList(0, header.width());
            throw new RecordingException("its header on line " + header.line() + " has no time column, only "
                    + Excerpt.of(names) + "; name one 'time', or give the rate with --rate");
        }
        return new Layout(
                search.separator() == '\t' ? "TSV" : "CSV",
                search.separator(),
                numbers,
                header,
                units.line(),
                time,
                time.isPresent() ? OptionalDouble.empty() : rateHz,
                channels,
                markers,
                status,
                Optional.empty(),
                List.of(),
                warnings());
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (search.passesOverNumbers()) {
            warnings.add("Line " + header.line() + " is taken as the header, and the numbers above it are left out.");
        }
        if (!leftOut.isEmpty()) {
            warnings.add("Columns that are not channels are left out: " + Excerpt.of(leftOut) + ".");
        }
        return warnings;
    }

    private void classify(int column) {
        String name = HeaderSearch.name(header, column);
        var heading = new Heading(name);
        String statedUnit = units.cell(column).replaceAll("^[(\\[]|[)\\]]$|^-$", "");
        if (heading.isMarker()) {
            markers.add(column);
        } else if (heading.isTime(column) && time.isEmpty() && !isDateOnly(column)) {
            String unit = heading.timeUnit().isEmpty() ? new Heading(statedUnit).folded() : heading.timeUnit();
            time = Optional.of(new Layout.TimeColumn(column, TimeUnits.perSecond(unit, firstNumber(column))));
        } else if (heading.isStatus() && status.isEmpty() && !search.isText(column)) {
            status = OptionalInt.of(column);
        } else if (name.isEmpty()) {
            if (data.stream().anyMatch(row -> !row.cell(column).isEmpty())) {
                leftOut.add("column " + (column + 1));
            }
        } else if (heading.isTime(column) || heading.isCounter() || search.isText(column) || holdsTimesOfDay(column)) {
            leftOut.add(name);
        } else {
            channels.add(new Layout.Column(
                    column, name, statedUnit.isEmpty() ? heading.unit() : statedUnit, Optics.named(name)));
        }
    }

    /** A column of dates in a form that is not read gives way to another time column, if there is one. */
    private boolean isDateOnly(int column) {
        return search.isText(column)
                && IntStream.range(column + 1, header.width())
                        .anyMatch(other -> new Heading(header.cell(other)).isTime(other));
    }

    private boolean holdsTimesOfDay(int column) {
        return !data.isEmpty() && Clock.isTimeOfDay(data.get(0).cell(column));
    }

    private double firstNumber(int column) {
        try {
            return data.isEmpty() ? 0 : numbers.read(data.get(0).cell(column));
        } catch (BadCell reportedWithItsLine) {
            return 0;
        }
    }
}
