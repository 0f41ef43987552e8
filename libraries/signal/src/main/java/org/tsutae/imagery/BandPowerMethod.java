package org.tsutae.imagery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;
import org.tsutae.geometry.Vectors;

/** The paper's comparison: band powers, forward selection by the nearest neighbour's error, then LDA or a linear SVM. */
final class BandPowerMethod {
    private static final int MOST_FEATURES = 10;

    static {
        svm.svm_set_print_string_function(progress -> {});
    }

    private BandPowerMethod() {}

    /** Scaling and selection happen inside each fold. */
    static List<Known<ImageryModel.Reading>> leaveOneOut(
            List<Known<Epoch>> epochs, BiFunction<List<Known<double[]>>, List<Integer>, LinearRule> learn) {
        Known.requireEach(3, epochs);
        List<Known<double[]>> trials = Known.map(epochs, BandPowers::of);
        return Known.relabel(
                trials,
                IntStream.range(0, trials.size())
                        .mapToObj(i -> {
                            List<Known<double[]>> rest = Known.without(i, trials);
                            UnaryOperator<double[]> standardise = standardiser(Known.trials(rest));
                            List<Known<double[]>> training = Known.map(rest, standardise);
                            return new ImageryModel.Reading(
                                    learn.apply(training, select(training))
                                            .score(standardise.apply(
                                                    trials.get(i).trial())),
                                    null);
                        })
                        .toList());
    }

    static LinearRule supportVectors(List<Known<double[]>> trials, List<Integer> features) {
        var problem = new svm_problem();
        problem.l = trials.size();
        problem.y = trials.stream().mapToDouble(known -> known.yes() ? 1 : -1).toArray();
        problem.x = trials.stream()
                .map(known -> IntStream.range(0, features.size())
                        .mapToObj(i -> {
                            var node = new svm_node();
                            node.index = i + 1;
                            node.value = known.trial()[features.get(i)];
                            return node;
                        })
                        .toArray(svm_node[]::new))
                .toArray(svm_node[][]::new);
        var parameters = new svm_parameter();
        parameters.svm_type = svm_parameter.C_SVC;
        parameters.kernel_type = svm_parameter.LINEAR;
        parameters.C = 1;
        parameters.eps = 1e-3;
        parameters.cache_size = 1;
        svm_model model = svm.svm_train(problem, parameters);
        return new LinearRule(
                features,
                IntStream.range(0, features.size())
                        .mapToObj(feature -> IntStream.range(0, model.l)
                                .mapToDouble(i -> model.sv_coef[0][i] * model.SV[i][feature].value)
                                .sum())
                        .toList(),
                -model.rho[0]);
    }

    private static UnaryOperator<double[]> standardiser(List<double[]> trials) {
        double[] mean = new double[trials.get(0).length];
        trials.forEach(trial -> Vectors.add(mean, 1.0 / trials.size(), trial));
        double[] deviation = new double[mean.length];
        Arrays.setAll(
                deviation,
                i -> 1e-6
                        + Math.sqrt(trials.stream()
                                        .mapToDouble(trial -> Math.pow(trial[i] - mean[i], 2))
                                        .sum()
                                / trials.size()));
        return trial -> IntStream.range(0, mean.length)
                .mapToDouble(i -> (trial[i] - mean[i]) / deviation[i])
                .toArray();
    }

    /** Adds the best feature ten times, and keeps the shortest list that did best. */
    private static List<Integer> select(List<Known<double[]>> trials) {
        int count = trials.size();
        double[][] columns = new double[trials.get(0).trial().length][];
        Arrays.setAll(
                columns,
                feature -> trials.stream()
                        .mapToDouble(known -> known.trial()[feature])
                        .toArray());
        double[][] distances = new double[count][count];
        List<Integer> chosen = new ArrayList<>();
        int fewestErrors = Integer.MAX_VALUE;
        int bestLength = 0;
        while (chosen.size() < MOST_FEATURES) {
            int[] errors = new int[columns.length];
            Arrays.setAll(
                    errors,
                    feature -> chosen.contains(feature)
                            ? Integer.MAX_VALUE
                            : neighbourErrors(trials, distances, columns[feature]));
            int best = IntStream.range(0, errors.length)
                    .reduce((first, second) -> errors[second] < errors[first] ? second : first)
                    .orElseThrow();
            chosen.add(best);
            if (errors[best] < fewestErrors) {
                fewestErrors = errors[best];
                bestLength = chosen.size();
            }
            for (int i = 0; i < count; i++) {
                for (int j = 0; j < count; j++) {
                    distances[i][j] += Math.pow(columns[best][i] - columns[best][j], 2);
                }
            }
        }
        return List.copyOf(chosen.subList(0, bestLength));
    }

    private static int neighbourErrors(List<Known<double[]>> trials, double[][] distances, double[] added) {
        int errors = 0;
        for (int i = 0; i < added.length; i++) {
            int nearest = i;
            double least = Double.POSITIVE_INFINITY;
            for (int j = 0; j < added.length; j++) {
                double distance = distances[i][j] + (added[i] - added[j]) * (added[i] - added[j]);
                if (distance < least && j != i) {
                    least = distance;
                    nearest = j;
                }
            }
            errors += trials.get(nearest).yes() == trials.get(i).yes() ? 0 : 1;
        }
        return errors;
    }
}
