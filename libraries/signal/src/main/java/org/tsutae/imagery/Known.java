package org.tsutae.imagery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tsutae.learning.CalibrationException;

/** A trial, or what was measured of it, with its true answer. */
public record Known<T>(T trial, boolean yes) {
    public static <T, U> List<Known<U>> map(List<Known<T>> trials, Function<T, U> measure) {
        return trials.stream()
                .map(known -> new Known<>(measure.apply(known.trial), known.yes))
                .toList();
    }

    public static <T> int fewestOfAnAnswer(List<Known<T>> trials) {
        int yes = (int) trials.stream().filter(Known::yes).count();
        return Math.min(yes, trials.size() - yes);
    }

    /** Throws {@link CalibrationException} unless there are so many of each answer. */
    static <T> void requireEach(int fewest, List<Known<T>> trials) {
        if (fewestOfAnAnswer(trials) < fewest) {
            throw new CalibrationException("At least " + fewest + " whole trials of each kind are needed, and one has "
                    + fewestOfAnAnswer(trials));
        }
    }

    static <T> List<T> trials(List<Known<T>> known) {
        return known.stream().map(Known::trial).toList();
    }

    /** These trials' answers, with other measures in the same order. */
    static <T, U> List<Known<U>> relabel(List<Known<T>> known, List<U> measures) {
        return IntStream.range(0, known.size())
                .mapToObj(i -> new Known<>(measures.get(i), known.get(i).yes))
                .toList();
    }

    static <T> List<T> without(int place, List<T> all) {
        List<T> rest = new ArrayList<>(all);
        rest.remove(place);
        return rest;
    }
}
