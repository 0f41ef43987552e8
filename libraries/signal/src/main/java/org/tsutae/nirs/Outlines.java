package org.tsutae.nirs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.tsutae.nirs.FeaturePlot.Corner;

/** Traces where a function on the unit square is positive, by marching squares. */
final class Outlines {
    private static final int CELLS = 48;

    /** A grid node. A ring of negative nodes just outside the square closes every outline along its border. */
    private record Node(int column, int row) {}

    /** A side of a cell that the outline crosses. */
    private record Crossing(Node inside, Node outside) {}

    private final double[][] values = new double[CELLS + 1][CELLS + 1];

    private Outlines(DoubleBinaryOperator function) {
        for (int column = 0; column <= CELLS; column++) {
            for (int row = 0; row <= CELLS; row++) {
                values[column][row] = function.applyAsDouble((double) column / CELLS, (double) row / CELLS);
            }
        }
    }

    /** Holes wind against the outlines around them, so either SVG fill rule draws them. */
    static List<List<Corner>> wherePositive(DoubleBinaryOperator function) {
        return new Outlines(function).trace();
    }

    private List<List<Corner>> trace() {
        Map<Crossing, Crossing> next = new LinkedHashMap<>();
        for (int column = -1; column <= CELLS; column++) {
            for (int row = -1; row <= CELLS; row++) {
                link(
                        List.of(
                                new Node(column, row),
                                new Node(column + 1, row),
                                new Node(column + 1, row + 1),
                                new Node(column, row + 1)),
                        next);
            }
        }
        List<List<Corner>> outlines = new ArrayList<>();
        while (!next.isEmpty()) {
            List<Corner> outline = new ArrayList<>();
            Crossing at = next.keySet().iterator().next();
            for (Crossing following = next.remove(at); following != null; following = next.remove(following)) {
                outline.add(corner(following));
            }
            outlines.add(List.copyOf(outline));
        }
        return List.copyOf(outlines);
    }

    /** Going round a cell, joins each side that enters the region to the next that leaves it. */
    private void link(List<Node> cell, Map<Crossing, Crossing> next) {
        for (int side = 0; side < 4; side++) {
            Node outside = cell.get(side);
            Node entered = cell.get((side + 1) % 4);
            if (!isInside(outside) && isInside(entered)) {
                int last = side + 1;
                while (isInside(cell.get((last + 1) % 4))) {
                    last++;
                }
                next.put(new Crossing(entered, outside), new Crossing(cell.get(last % 4), cell.get((last + 1) % 4)));
            }
        }
    }

    private Corner corner(Crossing crossing) {
        Node from = crossing.inside();
        Node to = crossing.outside();
        double share = isOnGrid(to) ? value(from) / (value(from) - value(to)) : 0;
        return new Corner(
                (from.column() + share * (to.column() - from.column())) / CELLS,
                (from.row() + share * (to.row() - from.row())) / CELLS);
    }

    private boolean isInside(Node node) {
        return isOnGrid(node) && value(node) > 0;
    }

    private static boolean isOnGrid(Node node) {
        return Math.min(node.column(), node.row()) >= 0 && Math.max(node.column(), node.row()) <= CELLS;
    }

    private double value(Node node) {
        return values[node.column()][node.row()];
    }
}
