package org.tsutae.nirs;

import static org.tsutae.learning.ModelJson.require;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tsutae.learning.ModelJson;
import org.tsutae.nirs.FeaturePlot.Point;
import org.tsutae.nirs.FeaturePlot.Role;

/** A trained classifier for one channel, feature set and window. It is immutable. */
public final class NirsModel {
    /** Worst first: by the mean of training separation and check accuracy, then by margin. */
    static final Comparator<NirsModel> BY_MERIT =
            Comparator.<NirsModel>comparingDouble(model -> model.performance).thenComparingDouble(NirsModel::margin);

    private static final int VERSION = 1;
    private static final String METHOD = "nirs-paper";

    private record Stored(
            int version,
            String method,
            PaperSettings settings,
            int channel,
            int featureSet,
            Window window,
            double xScale,
            List<Point> points,
            String libsvm) {}

    private final PaperSettings settings;
    private final int channel;
    private final FeatureSet set;
    private final Window window;
    private final double xScale;
    private final List<Point> points;
    private final Svm svm;
    private final double separation;
    private final double performance;
    private final double margin;

    private NirsModel(
            PaperSettings settings,
            int channel,
            FeatureSet set,
            Window window,
            double xScale,
            List<Point> points,
            Svm svm) {
        this.settings = settings;
        this.channel = channel;
        this.set = set;
        this.window = window;
        this.xScale = xScale;
        this.points = List.copyOf(points);
        this.svm = svm;
        separation = shareRight(Role.TRAINING);
        // Rounded, so that equal means of different fractions tie and the margin decides.
        performance = Math.rint(1e9 * (separation + shareRight(Role.CHECK)) / 2) / 1e9;
        margin = svm.margin();
    }

    /** Trains on the points whose role is training, and checks on the others. */
    static NirsModel train(PaperSettings settings, int channel, FeatureSet set, Window window, List<Point> points) {
        List<Point> training =
                points.stream().filter(point -> point.role() == Role.TRAINING).toList();
        double ratio = range(training, Point::y) / range(training, Point::x);
        double xScale = set != FeatureSet.ROTATIONS && Double.isFinite(ratio) && ratio > 0 ? ratio : 1;
        return new NirsModel(settings, channel, set, window, xScale, points, Svm.train(training, xScale, settings));
    }

    /**
     * Reads {@link #toJson()}. The model read back decides bit for bit as the one written.
     *
     * @throws IllegalArgumentException naming what is wrong with the bytes
     */
    public static NirsModel fromJson(byte[] json) {
        return ModelJson.read(json, METHOD, VERSION, Stored.class, NirsModel::checked);
    }

    private static NirsModel checked(Stored stored) {
        FeatureSet set = FeatureSet.numbered(stored.featureSet());
        require(stored.channel() >= 0 && stored.channel() < Trial.CHANNELS, "there is no channel " + stored.channel());
        require(set.windows(stored.settings()).contains(stored.window()), "its settings do not allow its window");
        require(stored.xScale() > 0 && Double.isFinite(stored.xScale()), "its scale is " + stored.xScale());
        require(!stored.points().isEmpty() && !stored.points().contains(null), "its training points are missing");
        return new NirsModel(
                stored.settings(),
                stored.channel(),
                set,
                stored.window(),
                stored.xScale(),
                stored.points(),
                Svm.parse(stored.libsvm()));
    }

    /** Versioned JSON with the settings, the scaling, the training points and LIBSVM's text form. */
    public byte[] toJson() {
        return ModelJson.write(
                new Stored(VERSION, METHOD, settings, channel, set.number, window, xScale, points, svm.text()));
    }

    /**
     * Answers from the model's own channel; a fault of the other probe does not matter.
     *
     * @throws IllegalArgumentException if the trial's timing is not the one that the model was trained with
     */
    public Verdict classify(Trial trial) {
        trial.requireTiming(settings.timing());
        Optional<Fault> fault = set.fault(trial, channel);
        if (fault.isPresent()) {
            return new Verdict.Unclear(fault.get());
        }
        FeatureSet.Vector features = set.measure(trial, channel, window, settings);
        double value = decisionValue(features.x(), features.y());
        // LIBSVM would give a label even for these.
        if (!Double.isFinite(features.x() * xScale + features.y() + value)) {
            return new Verdict.Unclear(Fault.NOT_FINITE);
        }
        return new Verdict.Decided(value > 0, features.x(), features.y(), value);
    }

    /** The yes region with the training and check points, followed by {@code extra}. */
    public FeaturePlot plot(List<Point> extra) {
        return FeaturePlot.of(
                set, Stream.concat(points.stream(), extra.stream()).toList(), this::decisionValue);
    }

    public PaperSettings settings() {
        return settings;
    }

    /** 0 for the left probe, 1 for the right. */
    public int channel() {
        return channel;
    }

    /** 1 for both rotation numbers, 2 for blood volume, 3 for heart rate. */
    public int featureSet() {
        return set.number;
    }

    /** After the start of the answer. In feature set 1 this is the heart rate's window; the blood volume's is later. */
    public double windowStartSeconds() {
        return window.startSeconds();
    }

    public double windowEndSeconds() {
        return window.endSeconds();
    }

    /** The share of its own training trials that the model gets right. It is no estimate of accuracy. */
    double separation() {
        return separation;
    }

    /** The geometric margin 1/‖w‖ in kernel space. */
    public double margin() {
        return margin;
    }

    private double decisionValue(double x, double y) {
        return svm.decisionValue(x * xScale, y);
    }

    private double shareRight(Role role) {
        return points.stream()
                .filter(point -> point.role() == role)
                .mapToInt(point -> (decisionValue(point.x(), point.y()) > 0) == point.yes() ? 1 : 0)
                .average()
                .orElse(0);
    }

    private static double range(List<Point> points, ToDoubleFunction<Point> feature) {
        var values = points.stream().mapToDouble(feature).summaryStatistics();
        return values.getMax() - values.getMin();
    }
}
