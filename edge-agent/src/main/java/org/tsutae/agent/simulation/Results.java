package org.tsutae.agent.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What many runs came to. The three shares add up to 1.
 *
 * @param meanAnswers over all runs; one that did not finish counts with all the answers it was allowed
 * @param standardError of that mean
 */
public record Results(
        int runs, double meanAnswers, double standardError, double right, double wrong, double unfinished) {
    /** Run {@code i} depends on the seed and {@code i} alone, so a quick test repeats the start of a long one. */
    public static Results of(int runs, long seed, Function<SplittableRandom, Run> run) {
        SplittableRandom seeds = new SplittableRandom(seed);
        List<Run> all = Stream.generate(seeds::split).limit(runs).toList().parallelStream()
                .map(run)
                .toList();
        double mean = all.stream().mapToInt(Run::answers).average().orElseThrow();
        double squares = all.stream()
                .mapToDouble(one -> Math.pow(one.answers() - mean, 2))
                .sum();
        return new Results(
                runs,
                mean,
                Math.sqrt(squares / Math.max(1, runs - 1) / runs),
                share(all, Run::right),
                share(all, Run::wrong),
                share(all, one -> one.reading() == null));
    }

    private static double share(List<Run> all, Predicate<Run> counted) {
        return (double) all.stream().filter(counted).count() / all.size();
    }
}
