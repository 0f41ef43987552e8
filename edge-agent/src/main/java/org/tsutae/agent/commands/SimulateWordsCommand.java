package org.tsutae.agent.commands;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.simulation.GuidedProcedure;
import org.tsutae.agent.simulation.Patient;
import org.tsutae.agent.simulation.Procedure;
import org.tsutae.agent.simulation.PublishedProcedure;
import org.tsutae.agent.simulation.Results;
import org.tsutae.agent.simulation.WordPool;
import org.tsutae.commandline.Output;
import org.tsutae.language.Language;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.standin.SimulatedPatient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "words",
        description = "Compare the guided and the published way to a word, by accuracy and dictionary size.",
        sortOptions = false,
        footer = {"", "Example: tsutae simulate words --patient coin,drifting --most-answers 150"})
final class SimulateWordsCommand implements Runnable {
    private static final int MOST_RUNS = 100_000;
    private static final int MOST_ANSWERS = 10_000;
    private static final double USUAL_ACCURACY = 0.75;
    private static final double TRIAL_MINUTES = TrialTiming.PAPER.totalSeconds() / 60;

    enum Way {
        GUIDED,
        PAPER
    }

    /** Its {@code minutes} are those of the mean answers at 36 s each, with no pauses or calibration. */
    record Row(
            String procedure,
            String patient,
            @Nullable Double accuracy,
            @Nullable Double response,
            int words,
            @JsonUnwrapped Results results,
            double minutes) {}

    record Report(String language, long seed, int mostAnswers, List<Row> results) {}

    @Option(
            names = "--lang",
            paramLabel = "ja|en",
            description = "The language of the words. Default: ${DEFAULT-VALUE}.")
    private String languageCode = "ja";

    @Option(
            names = "--procedure",
            split = ",",
            paramLabel = "P",
            defaultValue = "guided,paper",
            description = "Default: ${DEFAULT-VALUE}.")
    private List<Way> ways;

    @Option(
            names = "--patient",
            split = ",",
            paramLabel = "P",
            defaultValue = "steady",
            description =
                    "steady (the default), unlisted, fading, coin, always-yes, always-no, drifting, nirs or nirs-hard.")
    private List<String> patientIds;

    @Option(
            names = "--accuracy",
            split = ",",
            paramLabel = "A",
            defaultValue = "0.68,0.75,0.875",
            description = "How often a steady, unlisted or fading patient is right. Default: ${DEFAULT-VALUE}.")
    private List<Double> accuracies;

    @Option(
            names = "--stated",
            paramLabel = "A",
            description = "The accuracy that the finder is told. Default: the true one, or else 0.75.")
    private @Nullable Double stated;

    @Option(
            names = "--response",
            split = ",",
            paramLabel = "R",
            defaultValue = "0.3",
            description = "Size of the NIRS simulator's response: 0 is none. Default: ${DEFAULT-VALUE}.")
    private List<Double> responses;

    @Option(
            names = "--words",
            split = ",",
            paramLabel = "N",
            defaultValue = "200",
            description = "How many equally likely words there are. Default: ${DEFAULT-VALUE}.")
    private List<Integer> sizes;

    @Option(names = "--runs", paramLabel = "N", description = "Runs for each row. Default: ${DEFAULT-VALUE}.")
    private int runs = 1000;

    @Option(
            names = "--most-answers",
            paramLabel = "N",
            description = "When a run is given up. Default: ${DEFAULT-VALUE}.")
    private int mostAnswers = 600;

    @Option(names = "--seed", paramLabel = "S", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Mixin
    private Output output;

    @Override
    public void run() {
        Language language = Language.of(languageCode);
        List<Patient> patients =
                patientIds.stream().map(SimulateWordsCommand::patient).toList();
        check();
        List<Row> rows = new ArrayList<>();
        for (WordPool pool :
                sizes.stream().map(size -> WordPool.of(language, size)).toList()) {
            for (Patient patient : patients) {
                for (double figure :
                        patient.hasAccuracy() ? accuracies : patient.hasResponse() ? responses : List.of(0.5)) {
                    ways.forEach(way -> rows.add(simulate(way, patient, figure, pool)));
                }
            }
        }
        output.print(new Report(language.code(), seed, mostAnswers, rows), () -> table(rows));
    }

    private void check() {
        require(runs >= 1 && runs <= MOST_RUNS, "--runs must be from 1 to " + MOST_RUNS + ", not " + runs);
        require(
                mostAnswers >= 1 && mostAnswers <= MOST_ANSWERS,
                "--most-answers must be from 1 to " + MOST_ANSWERS + ", not " + mostAnswers);
        accuracies.forEach(accuracy ->
                require(accuracy >= 0.5 && accuracy <= 1, "--accuracy must be from 0.5 to 1, not " + accuracy));
        require(
                stated == null || (stated > 0.5 && stated <= 1),
                "--stated must be above 0.5 and at most 1, not " + stated);
        responses.forEach(response -> require(
                response >= 0 && response <= SimulatedPatient.MAX_RESPONSE_SIZE,
                "--response must be from 0 to " + SimulatedPatient.MAX_RESPONSE_SIZE + ", not " + response));
    }

    private Row simulate(Way way, Patient patient, double figure, WordPool pool) {
        String name = way.name().toLowerCase(Locale.ROOT);
        output.note("Simulating " + name + ", " + patient.id() + " "
                + (patient.hasAccuracy() || patient.hasResponse() ? figure + " " : "") + "with "
                + pool.dictionary().size() + " words");
        Procedure procedure =
                way == Way.GUIDED ? new GuidedProcedure(pool.dictionary()) : new PublishedProcedure(pool.dictionary());
        double told =
                Objects.requireNonNullElse(stated, patient.hasAccuracy() && figure > 0.5 ? figure : USUAL_ACCURACY);
        Results results =
                Results.of(runs, seed, random -> patient.tryWord(procedure, pool, figure, told, mostAnswers, random));
        return new Row(
                name,
                patient.id(),
                patient.hasAccuracy() ? figure : null,
                patient.hasResponse() ? figure : null,
                pool.dictionary().size(),
                results,
                results.meanAnswers() * TRIAL_MINUTES);
    }

    private static String table(List<Row> rows) {
        return Stream.concat(
                        Stream.of(
                                " Words  Patient          Procedure        Answers  Minutes    Right    Wrong  Unfinished"),
                        rows.stream()
                                .map(row -> String.format(
                                        Locale.ROOT,
                                        "%6d  %-15s  %-9s  %6.1f ± %4.1f  %7.0f  %5.1f %%  %5.1f %%  %8.1f %%",
                                        row.words(),
                                        row.patient()
                                                + (row.accuracy() != null
                                                        ? " " + row.accuracy()
                                                        : row.response() != null ? " " + row.response() : ""),
                                        row.procedure(),
                                        row.results().meanAnswers(),
                                        row.results().standardError(),
                                        row.minutes(),
                                        100 * row.results().right(),
                                        100 * row.results().wrong(),
                                        100 * row.results().unfinished())))
                .collect(Collectors.joining(System.lineSeparator()));
    }

    private static Patient patient(String id) {
        return Stream.of(Patient.values())
                .filter(patient -> patient.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no patient '" + id + "'; use "
                        + Stream.of(Patient.values()).map(Patient::id).collect(Collectors.joining(", "))));
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }
}
