package org.tsutae.wordfile;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The row that names the columns. */
record Header(TableRow row, Map<Column, Integer> places) {
    /** Titles and notes may fill this many rows above it. */
    static final int SEARCHED_ROWS = 50;

    /** The first of those that name the most columns, since a title may well be "Words". */
    static Optional<Header> among(List<TableRow> rows) {
        return rows.stream()
                .limit(SEARCHED_ROWS)
                .map(Header::of)
                .filter(header -> header.places.containsKey(Column.WORD))
                .reduce((best, next) -> next.outranks(best) ? next : best);
    }

    private static Header of(TableRow row) {
        Map<Column, Integer> places = new EnumMap<>(Column.class);
        for (int i = 0; i < row.cells().size(); i++) {
            int place = i;
            Column.named(row.cells().get(i)).ifPresent(column -> places.putIfAbsent(column, place));
        }
        return new Header(row, places);
    }

    boolean outranks(Header other) {
        return places.size() > other.places.size();
    }

    /** The names of the columns that are not read. A second column of a kind that is read is refused. */
    List<String> others() {
        List<String> others = new ArrayList<>();
        for (int i = 0; i < row.cells().size(); i++) {
            String name = row.cells().get(i);
            if (!places.containsValue(i) && !name.isEmpty()) {
                if (Column.named(name).isPresent()) {
                    throw new UnreadableFile(UnreadableFile.Reason.COLUMN_TWICE, Cells.excerpt(name));
                }
                others.add(Cells.excerpt(name));
            }
        }
        return others;
    }

    /** As where two files were joined. With one column, it could be the word "word". */
    boolean isRepeatedBy(TableRow other) {
        return places.size() > 1 && other.cells().equals(row.cells());
    }

    String cell(TableRow other, Column column) {
        Integer place = places.get(column);
        return place == null || place >= other.cells().size()
                ? ""
                : other.cells().get(place);
    }
}
