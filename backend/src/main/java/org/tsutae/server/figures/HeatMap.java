package org.tsutae.server.figures;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A grid of percentages as one SVG path for each shade, in a box one unit to a cell. */
public record HeatMap(int columns, int rows, List<Shade> shades) {
    private static final double PERCENT_A_SHADE = 20;
    private static final int DEEPEST = 4;

    /** Its level runs from −4, which is −70 % or less, to 4. */
    public record Shade(int level, String path) {}

    interface Cells {
        double percent(int column, int row);
    }

    static HeatMap of(int columns, int rows, Cells cells) {
        Map<Integer, StringBuilder> paths = new TreeMap<>();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int level = (int) Math.max(
                        -DEEPEST, Math.min(DEEPEST, Math.round(cells.percent(column, row) / PERCENT_A_SHADE)));
                paths.computeIfAbsent(level, any -> new StringBuilder()).append("M" + column + " " + row + "h1v1h-1z");
            }
        }
        return new HeatMap(
                columns,
                rows,
                paths.entrySet().stream()
                        .map(shade -> new Shade(shade.getKey(), shade.getValue().toString()))
                        .toList());
    }
}
