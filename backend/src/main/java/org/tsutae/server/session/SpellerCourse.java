package org.tsutae.server.session;

import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.SpellerEvent;
import org.tsutae.sessionlog.SpellerVisit;

/** One patient's visits with one speller, the newest first. */
record SpellerCourse(SpellerEvent.Speller speller, List<Row> visits) {
    private static final List<String> OF_CALIBRATION = List.of("auc", "early", "late");

    record Row(UUID sessionId, Instant at, Source.@Nullable Kind sourceKind, SpellerVisit visit) {
        public boolean has(String measure) {
            return switch (measure) {
                case "level" -> visit.level() > 0;
                case "declined" -> visit.attempted();
                default ->
                    OF_CALIBRATION.contains(measure)
                            ? visit.calibration() != null
                            : visit.copied().selections() > 0;
            };
        }
    }

    /** A small plot, from 0 to its {@code top}. */
    record Trend(String measure, long top, List<Point> points) {
        public String outline() {
            return points.stream().map(point -> point.x() + "," + point.y()).collect(Collectors.joining(" "));
        }
    }

    record Point(float x, float y) {}

    static List<SpellerCourse> of(List<Row> rows) {
        return rows.stream()
                .sorted(Comparator.comparing(Row::at).reversed())
                .collect(Collectors.groupingBy(row -> row.visit().speller(), TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(course -> new SpellerCourse(course.getKey(), course.getValue()))
                .toList();
    }

    public List<String> measures() {
        String own = speller == SpellerEvent.Speller.AUDITORY ? "consonant vowel right" : "level right";
        return List.of((own + " declined bits symbols errors auc early late").split(" "));
    }

    /** Of the measures that two visits or more have. */
    public List<Trend> trends() {
        return Stream.of(
                        trend(
                                "auc",
                                visit -> Objects.requireNonNull(visit.calibration())
                                        .auc()),
                        trend("bits", SpellerVisit::bitsAMinute),
                        trend("symbols", visit -> visit.copied().symbolsAMinute()))
                .filter(trend -> trend.points().size() > 1)
                .toList();
    }

    private Trend trend(String measure, ToDoubleFunction<SpellerVisit> figure) {
        double[] values = visits.stream()
                .filter(row -> row.has(measure))
                .map(Row::visit)
                .mapToDouble(figure)
                .toArray();
        long top = (long) Math.ceil(Arrays.stream(values).reduce(1, Math::max));
        return new Trend(
                measure,
                top,
                IntStream.range(0, values.length)
                        .mapToObj(i -> new Point(
                                226 - 182f * i / Math.max(1, values.length - 1), (float) (100 - 90 * values[i] / top)))
                        .toList());
    }
}
