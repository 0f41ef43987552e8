package org.tsutae.nirs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A model's feature space, ready to draw. Plot coordinates run from 0 to 1 as in SVG: x from the left, and <b>y from
 * the top</b>.
 *
 * @param yesRegion closed outlines, to be filled together as one path, since one may be a hole in another
 * @param points in plot coordinates
 */
public record FeaturePlot(Axis x, Axis y, List<List<Corner>> yesRegion, List<Point> points) {
    private static final double PADDING = 0.1;
    private static final int MOST_TICK_STEPS = 6;

    /** What a trial was used for. */
    public enum Role {
        TRAINING,
        CHECK,
        TEST,
        ANSWER
    }

    /** A trial: in feature units when given to a model, and in plot coordinates in a plot. */
    public record Point(double x, double y, boolean yes, Role role) {
        public Point {
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                throw new IllegalArgumentException("A point must be finite, not " + x + ", " + y);
            }
        }
    }

    /** A corner of an outline, in plot coordinates. */
    public record Corner(double x, double y) {}

    /** A round value of a feature, with its plot coordinate along the axis. */
    public record Tick(double value, String label, double position) {}

    /** An axis; its limits are in the feature's unit. */
    public record Axis(Feature feature, double min, double max, List<Tick> ticks) {
        double share(double value) {
            return (value - min) / (max - min);
        }

        double value(double share) {
            return min + share * (max - min);
        }
    }

    static FeaturePlot of(FeatureSet set, List<Point> points, DoubleBinaryOperator decisionValue) {
        Axis x = axis(set.x, points, Point::x, share -> share);
        Axis y = axis(set.y, points, Point::y, share -> 1 - share);
        return new FeaturePlot(
                x,
                y,
                Outlines.wherePositive((left, top) -> decisionValue.applyAsDouble(x.value(left), y.value(1 - top))),
                points.stream()
                        .map(point -> new Point(x.share(point.x()), 1 - y.share(point.y()), point.yes(), point.role()))
                        .toList());
    }

    /** The yes region as the {@code d} of an SVG path, for a plot drawn in the given rectangle. */
    public String yesPath(double left, double top, double width, double height) {
        return yesRegion.stream()
                .map(outline -> outline.stream()
                        .map(corner -> String.format(
                                Locale.ROOT, "%.4f,%.4f", left + corner.x() * width, top + corner.y() * height))
                        .collect(Collectors.joining(" ", "M", "Z")))
                .collect(Collectors.joining());
    }

    private static Axis axis(
            Feature feature, List<Point> points, ToDoubleFunction<Point> coordinate, DoubleUnaryOperator position) {
        var values = points.stream().mapToDouble(coordinate).summaryStatistics();
        double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
        double padding = PADDING * Math.max(values.getMax() - values.getMin(), 1e-3 * size + 1e-12);
        double min = values.getMin() - padding;
        double max = values.getMax() + padding;
        BigDecimal step = roundStep((max - min) / MOST_TICK_STEPS);
        List<Tick> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(min / step.doubleValue());
                i <= (long) Math.floor(max / step.doubleValue());
                i++) {
            BigDecimal tick = step.multiply(BigDecimal.valueOf(i));
            double value = tick.doubleValue();
            ticks.add(new Tick(value, tick.toPlainString(), position.applyAsDouble((value - min) / (max - min))));
        }
        return new Axis(feature, min, max, List.copyOf(ticks));
    }

    /** The least of 1, 2 and 5 times a power of ten that is no smaller than {@code least}. */
    private static BigDecimal roundStep(double least) {
        int exponent = (int) Math.floor(Math.log10(least));
        return IntStream.of(1, 2, 5)
                .mapToObj(digit -> BigDecimal.valueOf(digit, -exponent))
                .filter(step -> step.doubleValue() >= least)
                .findFirst()
                .orElse(BigDecimal.valueOf(1, -exponent - 1));
    }
}
