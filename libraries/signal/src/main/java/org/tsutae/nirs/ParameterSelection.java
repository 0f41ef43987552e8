package org.tsutae.nirs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tsutae.nirs.ParameterTest.Row;

/** Steps (2) to (4) and (6) of the parameter test: which row of a table to adopt. */
final class ParameterSelection {
    private static final Comparator<Row> WORST_FIRST = Comparator.comparingDouble(Row::accuracy)
            .thenComparingInt(row -> -Math.abs(row.correctYes() - row.correctNo()))
            .thenComparingDouble(Row::separation)
            .thenComparingDouble(Row::margin);

    private ParameterSelection() {}

    /** An optimal feature set that reaches the threshold is adopted even if another set did better. */
    static Optional<Row> select(List<Row> rows, double threshold) {
        List<Row> passed =
                rows.stream().filter(row -> row.accuracy() >= threshold).toList();
        return passed.stream()
                .filter(Row::optimal)
                .max(WORST_FIRST)
                .or(() -> passed.stream().max(WORST_FIRST));
    }
}
