package org.tsutae.sessionlog;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A logged wave as a page draws it. */
final class Outline {
    private Outline() {}

    /** Pairs of milliseconds and microvolts, for an SVG polyline. */
    static String of(List<Double> wave, double fromMillis, double toMillis) {
        return IntStream.range(0, wave.size())
                .mapToObj(i -> (float) (fromMillis + (toMillis - fromMillis) * i / Math.max(1, wave.size() - 1)) + ","
                        + wave.get(i))
                .collect(Collectors.joining(" "));
    }

    static int reach(Stream<Double> microvolts) {
        return (int) Math.ceil(microvolts.mapToDouble(Math::abs).reduce(1, Math::max));
    }
}
