package org.tsutae.server.patient;

import java.util.List;
import java.util.stream.Collectors;

/** ALSFRS-R totals over time, in the units of the chart's SVG view box. */
record ScoreChart(List<Point> points, String line) {
    private static final double LEFT = 50;
    private static final double WIDTH = 560;
    private static final double ZERO = 164;
    private static final double UNITS_A_POINT = 3;

    record Point(double x, double y, ClinicalRecords.Score score) {}

    /** Of at least one score, oldest first. */
    static ScoreChart of(List<ClinicalRecords.Score> scores) {
        long first = scores.get(0).assessedOn().toEpochDay();
        long days = Math.max(1, scores.get(scores.size() - 1).assessedOn().toEpochDay() - first);
        List<Point> points = scores.stream()
                .map(score -> new Point(
                        LEFT + WIDTH * (score.assessedOn().toEpochDay() - first) / days,
                        ZERO - UNITS_A_POINT * score.total(),
                        score))
                .toList();
        return new ScoreChart(
                points,
                points.stream().map(point -> point.x() + "," + point.y()).collect(Collectors.joining(" ")));
    }
}
