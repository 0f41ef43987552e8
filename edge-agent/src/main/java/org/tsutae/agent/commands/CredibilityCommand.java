package org.tsutae.agent.commands;

import java.util.Locale;
import org.tsutae.commandline.Output;
import org.tsutae.statistics.Credibility;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "credibility", description = "Say how far K affirmative answers out of N support a word.")
final class CredibilityCommand implements Runnable {
    @Parameters(index = "0", paramLabel = "K", description = "How many answers were affirmative.")
    private int affirmative;

    @Parameters(index = "1", paramLabel = "N", description = "How many answers there were.")
    private int answers;

    @Mixin
    private Output output;

    @Override
    public void run() {
        Credibility result = Credibility.of(affirmative, answers);
        output.print(
                result,
                () -> String.join(
                        System.lineSeparator(),
                        affirmative + " of " + answers + " answers affirmative",
                        "Credibility:           " + Percent.of(result.credibility()),
                        "Bayes factor:          " + String.format(Locale.ROOT, "%.3g", result.bayesFactor()),
                        "A coin does this well: " + Percent.of(result.chance())));
    }
}
