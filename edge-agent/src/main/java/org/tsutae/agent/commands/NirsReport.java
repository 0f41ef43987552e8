package org.tsutae.agent.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.evaluation.Answer;
import org.tsutae.evaluation.NirsEvaluation;
import org.tsutae.nirs.AdaptiveModel;
import org.tsutae.nirs.Fault;
import org.tsutae.nirs.NirsModel;
import org.tsutae.nirs.TaskRecording;
import org.tsutae.statistics.Credibility;

/**
 * What {@code evaluate nirs} prints.
 *
 * @param logLossBits absent for a method that gives no probability
 */
record NirsReport(
        double accuracy,
        int right,
        double chance,
        @Nullable Double logLossBits,
        String method,
        String yes,
        String no,
        List<String> channels,
        Model model,
        List<TrialReport> trials,
        List<String> warnings) {
    static final String PAPER = "paper";
    static final String ADAPTIVE = "adaptive";

    record TrialReport(
            double onset,
            String truth,
            String answer,
            double pYes,
            @Nullable Fault reason) {}

    sealed interface Model {
        String text();
    }

    record Paper(String channel, int featureSet, double windowStart, double windowEnd, double margin) implements Model {
        @Override
        public String text() {
            return String.format(
                    Locale.ROOT, "%s, feature set %d, window %.0f-%.0f s", channel, featureSet, windowStart, windowEnd);
        }
    }

    record Adaptive(int trialsToday, int pastTrials, int pastVisits) implements Model {
        @Override
        public String text() {
            return "adaptive, from " + trialsToday + " trials of this recording"
                    + (pastTrials == 0 ? "" : " and " + pastTrials + " past trials");
        }
    }

    static NirsReport paper(TaskRecording task, NirsEvaluation<NirsModel> evaluation, List<String> warnings) {
        NirsModel model = evaluation.model();
        var chosen = new Paper(
                task.channelNames().get(model.channel()),
                model.featureSet(),
                model.windowStartSeconds(),
                model.windowEndSeconds(),
                model.margin());
        return of(PAPER, chosen, null, task, evaluation, warnings);
    }

    static NirsReport adaptive(TaskRecording task, NirsEvaluation<AdaptiveModel> evaluation, List<String> warnings) {
        AdaptiveModel model = evaluation.model();
        double loss = evaluation.answers().stream()
                .mapToDouble(Answer::lossBits)
                .average()
                .orElseThrow();
        var pooled = new Adaptive(model.trialsToday(), model.pastTrials(), model.pastVisits());
        return of(ADAPTIVE, pooled, loss, task, evaluation, warnings);
    }

    private static NirsReport of(
            String method,
            Model model,
            @Nullable Double logLossBits,
            TaskRecording task,
            NirsEvaluation<?> evaluation,
            List<String> warnings) {
        return new NirsReport(
                evaluation.accuracy(),
                evaluation.right(),
                Credibility.of(evaluation.right(), evaluation.answers().size()).chance(),
                logLossBits,
                method,
                task.yesLabel(),
                task.noLabel(),
                task.channelNames(),
                model,
                evaluation.answers().stream().map(NirsReport::trial).toList(),
                Stream.concat(warnings.stream(), evaluation.warnings().stream()).toList());
    }

    private static TrialReport trial(Answer answer) {
        return new TrialReport(
                answer.onsetSeconds(),
                word(answer.truth()),
                answer.fault() == null ? word(answer.yes()) : "unclear",
                answer.pYes(),
                answer.fault());
    }

    private static String word(boolean yes) {
        return yes ? "yes" : "no";
    }

    String text() {
        List<String> lines = new ArrayList<>();
        lines.add("Yes is '" + yes + "', no is '" + no + "'; channels " + String.join(", ", channels));
        lines.add("Model: " + model.text());
        lines.add("");
        lines.add("Onset (s)  Truth  Answer" + (logLossBits == null ? "" : "  P(yes)"));
        for (TrialReport trial : trials) {
            lines.add(String.format(Locale.ROOT, "%9.1f  %-5s  %s", trial.onset(), trial.truth(), answer(trial)));
        }
        lines.add("");
        lines.add(String.format(
                Locale.ROOT,
                "%d of %d right (%.1f %%). A coin does this well %.1f %% of the time.",
                right,
                trials.size(),
                100 * accuracy,
                100 * chance));
        if (logLossBits != null) {
            lines.add(String.format(
                    Locale.ROOT, "Log loss: %.2f bits a trial; always saying 0.5 scores 1.", logLossBits));
        }
        return String.join(System.lineSeparator(), lines);
    }

    private String answer(TrialReport trial) {
        Fault reason = trial.reason();
        if (reason != null) {
            return trial.answer() + " ("
                    + reason.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ")";
        }
        return logLossBits == null
                ? trial.answer()
                : String.format(Locale.ROOT, "%-6s  %.2f", trial.answer(), trial.pYes());
    }
}
