package org.tsutae.agent.commands;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.simulation.ResponsePool;
import org.tsutae.agent.simulation.SimulatedSpelling;
import org.tsutae.commandline.Output;
import org.tsutae.erp.ErpMethod;
import org.tsutae.spelling.Keyboard;
import org.tsutae.spelling.SpellingMethod;
import org.tsutae.spelling.Typing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Both spellers' simulations, which differ only in keyboard and published classifier. */
abstract class SimulateSpellingCommand implements Runnable {
    private static final int MOST_RUNS = 10_000;

    @Command(
            name = "speller",
            description = "Compare the published and the adaptive auditory speller.",
            sortOptions = false)
    static final class Auditory extends SimulateSpellingCommand {
        Auditory() {
            super(Keyboard.AUDITORY, ErpMethod.SWLDA);
        }
    }

    @Command(name = "rsvp", description = "Compare the published and the adaptive RSVP keyboard.", sortOptions = false)
    static final class Rsvp extends SimulateSpellingCommand {
        Rsvp() {
            super(Keyboard.RSVP, ErpMethod.RDA);
        }
    }

    enum Attention {
        ATTENDING,
        ABSENT
    }

    /** Its {@code auc} is that of the responses that were drawn from. */
    record Row(
            String method,
            String patient,
            String classifier,
            double auc,
            @JsonUnwrapped SimulatedSpelling.Outcome outcome) {
        String text() {
            Double seconds = outcome.secondsPerCharacter();
            return String.format(
                    Locale.ROOT,
                    "%-9s %-10s %-10s %5.2f %9d %7.1f %% %7.1f %% %20s",
                    method,
                    patient,
                    classifier,
                    auc,
                    outcome.attempts(),
                    100 * outcome.typed(),
                    100 * outcome.errors(),
                    seconds == null ? "-" : String.format(Locale.ROOT, "%.1f", seconds));
        }
    }

    record Report(String responses, long seed, int runs, List<Row> results) {}

    private final Keyboard keyboard;
    private final ErpMethod published;

    @Option(
            names = "--recording",
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "Draw the responses from these recordings: each half trains the classifier that scores the other.")
    private List<Path> recordings = new ArrayList<>();

    @Mixin
    private ErpOptions responses;

    @Option(
            names = "--response",
            paramLabel = "R",
            description =
                    "With no recording, the size of the simulated EEG's response: 0 is none. Default: ${DEFAULT-VALUE}.")
    private double response = 2;

    @Option(
            names = "--method",
            split = ",",
            paramLabel = "M",
            defaultValue = "paper,adaptive",
            description = "Default: ${DEFAULT-VALUE}.")
    private List<SpellingMethod> methods;

    @Option(
            names = "--classifier",
            paramLabel = "C",
            description = "One of evaluate erp's methods, in place of each method's own.")
    private @Nullable ErpMethod classifier;

    @Option(
            names = "--patient",
            split = ",",
            paramLabel = "P",
            defaultValue = "attending,absent",
            description = "One who is absent stops attending after the calibration. Default: ${DEFAULT-VALUE}.")
    private List<Attention> patients;

    @Option(
            names = "--text",
            paramLabel = "FILE",
            description = "The phrases to copy, one a line. Default: twelve built in.")
    private @Nullable Path text;

    @Option(names = "--runs", paramLabel = "N", description = "Phrases for each row. Default: ${DEFAULT-VALUE}.")
    private int runs = 300;

    @Option(names = "--seed", paramLabel = "S", description = "Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    @Mixin
    private Output output;

    SimulateSpellingCommand(Keyboard keyboard, ErpMethod published) {
        this.keyboard = keyboard;
        this.published = published;
    }

    @Override
    public void run() {
        if (runs < 1 || runs > MOST_RUNS) {
            throw new IllegalArgumentException("--runs must be from 1 to " + MOST_RUNS + ", not " + runs);
        }
        List<String> phrases = text == null
                ? SimulatedSpelling.usualPhrases(keyboard)
                : PhraseFile.read(text, keyboard.alphabet(), output::warn);
        if (phrases.stream().anyMatch(phrase -> phrase.length() > Typing.MOST_SYMBOLS)) {
            throw new IllegalArgumentException(
                    text + " has a line of more than " + Typing.MOST_SYMBOLS + " characters");
        }
        List<Row> rows = new ArrayList<>();
        for (SpellingMethod method : methods) {
            ErpMethod used = Objects.requireNonNullElse(
                    classifier, method == SpellingMethod.PAPER ? published : ErpMethod.ADAPTIVE);
            output.note("Simulating " + id(method) + ", with the classifier " + used.id());
            List<ResponsePool> pools = ResponsePool.of(
                    recordings.isEmpty()
                            ? ResponsePool.simulated(used, response, keyboard.onsetSeconds(), seed)
                            : responses.read(recordings, used, output).epochs());
            double auc = pools.stream().mapToDouble(ResponsePool::auc).average().orElseThrow();
            SimulatedSpelling spelling = new SimulatedSpelling(keyboard, method, pools, phrases);
            patients.forEach(patient -> rows.add(new Row(
                    id(method),
                    id(patient),
                    used.id(),
                    auc,
                    spelling.run(runs, seed, patient == Attention.ATTENDING))));
        }
        output.print(
                new Report(recordings.isEmpty() ? "simulated" : "recorded", seed, runs, rows),
                () -> Stream.concat(
                                Stream.of(
                                        "Method    Patient    Classifier   AUC  Attempts     Typed    Errors  Seconds a character"),
                                rows.stream().map(Row::text))
                        .collect(Collectors.joining(System.lineSeparator())));
    }

    private static String id(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
