package org.tsutae.agent.commands;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Supplier;
import org.tsutae.protocol.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} option: a command's result for people or for programs, alone on standard output. */
final class Output {
    @Option(names = "--json", description = "Print JSON instead of text.")
    private boolean json;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    void print(Object forPrograms, Supplier<String> forPeople) {
        PrintWriter out = command.commandLine().getOut();
        out.println(json ? Json.write(forPrograms) : forPeople.get());
        out.flush();
    }

    boolean isJson() {
        return json;
    }

    /** Never rounds a doubt into a certainty. */
    static String percent(double probability) {
        if (probability < 0.001) {
            return "under 0.1 %";
        }
        // The allowance rounds an exact half, such as 81.25, up whatever its last bit.
        return probability > 0.999 ? "over 99.9 %" : String.format(Locale.ROOT, "%.1f %%", 100 * probability + 1e-9);
    }

    /** Progress and warnings go to standard error. */
    void note(String line) {
        command.commandLine().getErr().println(line);
    }

    void warn(String warning) {
        note("Warning: " + warning);
    }
}
