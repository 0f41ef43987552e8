package org.tsutae.agent.commands;

import java.util.Locale;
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
                        "Credibility:           " + percent(result.credibility()),
                        "Bayes factor:          " + String.format(Locale.ROOT, "%.3g", result.bayesFactor()),
                        "A coin does this well: " + percent(result.chance())));
    }

    /** Never rounds a doubt into a certainty. */
    private static String percent(double probability) {
        if (probability < 0.001) {
            return "under 0.1 %";
        }
        // The allowance rounds an exact half, such as 81.25, up whatever its last bit.
        return probability > 0.999 ? "over 99.9 %" : String.format(Locale.ROOT, "%.1f %%", 100 * probability + 1e-9);
    }
}
