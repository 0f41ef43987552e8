package org.tsutae.nirs;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import libsvm.svm;
import libsvm.svm_model;
import libsvm.svm_node;
import libsvm.svm_parameter;
import libsvm.svm_problem;

/** A LIBSVM C-SVC with a Gaussian kernel on two features, where yes is +1 and no is −1. */
final class Svm {
    private static final String NUMBER = "-?\\d{1,9}\\.\\d{1,25}(?:E-?\\d{1,3})?";
    private static final Pattern HEADER = Pattern.compile("svm_type c_svc\nkernel_type rbf\ngamma " + NUMBER
            + "\nnr_class 2\ntotal_sv (\\d{1,5})\nrho " + NUMBER + "\nlabel 1 -1\nnr_sv (\\d{1,5}) (\\d{1,5})\nSV\n");
    private static final Pattern VECTOR = Pattern.compile(NUMBER + " 1:" + NUMBER + " 2:" + NUMBER);

    static {
        svm.svm_set_print_string_function(progress -> {});
    }

    private final svm_model model;

    private Svm(svm_model model) {
        this.model = model;
    }

    /** Trains on points of both answers, after multiplying x by {@code xScale}. */
    static Svm train(List<FeaturePlot.Point> points, double xScale, PaperSettings settings) {
        var problem = new svm_problem();
        problem.l = points.size();
        problem.x = new svm_node[problem.l][];
        problem.y = new double[problem.l];
        for (int i = 0; i < problem.l; i++) {
            FeaturePlot.Point point = points.get(i);
            problem.x[i] = nodes(point.x() * xScale, point.y());
            // LIBSVM orders labels by first appearance, except that +1 always precedes −1.
            problem.y[i] = point.yes() ? 1 : -1;
        }
        var parameters = new svm_parameter();
        parameters.svm_type = svm_parameter.C_SVC;
        parameters.kernel_type = svm_parameter.RBF;
        parameters.gamma = 1 / (2 * settings.sigmaSquared());
        parameters.C = settings.cost();
        parameters.eps = 1e-3;
        parameters.shrinking = 1;
        parameters.cache_size = 1;
        return new Svm(svm.svm_train(problem, parameters));
    }

    /** Reads {@link #text()}. The form is checked first, because LIBSVM allocates whatever a header asks for. */
    static Svm parse(String text) {
        Matcher header = HEADER.matcher(text);
        if (!header.lookingAt()) {
            throw new IllegalArgumentException("its LIBSVM header is not that of a yes/no classifier");
        }
        List<String> vectors = text.substring(header.end()).lines().toList();
        if (vectors.isEmpty()
                || vectors.size() != Integer.parseInt(header.group(1))
                || vectors.size() != Integer.parseInt(header.group(2)) + Integer.parseInt(header.group(3))
                || !vectors.stream().allMatch(VECTOR.asMatchPredicate())) {
            throw new IllegalArgumentException("its support vectors are damaged");
        }
        try {
            return new Svm(svm.svm_load_model(new BufferedReader(new StringReader(text))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** LIBSVM's text form with every digit kept. LIBSVM itself writes only to files. */
    String text() {
        List<String> lines = new ArrayList<>(List.of(
                "svm_type c_svc",
                "kernel_type rbf",
                "gamma " + model.param.gamma,
                "nr_class 2",
                "total_sv " + model.l,
                "rho " + model.rho[0],
                "label " + model.label[0] + " " + model.label[1],
                "nr_sv " + model.nSV[0] + " " + model.nSV[1],
                "SV"));
        for (int i = 0; i < model.l; i++) {
            lines.add(model.sv_coef[0][i] + " 1:" + model.SV[i][0].value + " 2:" + model.SV[i][1].value);
        }
        return String.join("\n", lines) + "\n";
    }

    /** Above 0 for yes. */
    double decisionValue(double x, double y) {
        double[] value = new double[1];
        svm.svm_predict_values(model, nodes(x, y), value);
        return value[0];
    }

    /** The geometric margin 1/‖w‖ in kernel space, or 0 when w vanishes because the answers' points coincide. */
    double margin() {
        double normSquared = 0;
        for (int i = 0; i < model.l; i++) {
            normSquared +=
                    model.sv_coef[0][i] * (decisionValue(model.SV[i][0].value, model.SV[i][1].value) + model.rho[0]);
        }
        return normSquared > 1e-6 ? 1 / Math.sqrt(normSquared) : 0;
    }

    private static svm_node[] nodes(double x, double y) {
        return new svm_node[] {node(1, x), node(2, y)};
    }

    private static svm_node node(int index, double value) {
        var node = new svm_node();
        node.index = index;
        node.value = value;
        return node;
    }
}
