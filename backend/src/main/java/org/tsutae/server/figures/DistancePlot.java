package org.tsutae.server.figures;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.tsutae.imagery.Distances;
import org.tsutae.imagery.Known;
import org.tsutae.statistics.Accuracy;

/** Each trial's distance to both class means, on two axes of one range. */
public record DistancePlot(double from, double to, List<Known<Distances>> trials) {
    static DistancePlot of(List<Known<Distances>> trials) {
        DoubleSummaryStatistics range = trials.stream()
                .flatMapToDouble(known ->
                        DoubleStream.of(known.trial().toYes(), known.trial().toNo()))
                .summaryStatistics();
        return new DistancePlot(Math.floor(4 * range.getMin()) / 4, Math.floor(4 * range.getMax() + 1) / 4, trials);
    }

    public double share(double distance) {
        return (distance - from) / (to - from);
    }

    /** Of calling each trial by the nearer mean. */
    public Accuracy accuracy() {
        return Accuracy.of(trials.stream()
                .map(known -> (known.trial().toYes() < known.trial().toNo()) == known.yes())
                .toList());
    }
}
