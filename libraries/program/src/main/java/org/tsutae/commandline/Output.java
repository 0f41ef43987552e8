package org.tsutae.commandline;

import java.io.PrintWriter;
import java.util.function.Supplier;
import org.tsutae.protocol.Json;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --json} option: a command's result for people or for programs, alone on standard output. */
public final class Output {
    @Option(names = "--json", description = "Print JSON instead of text.")
    private boolean json;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    public void print(Object forPrograms, Supplier<String> forPeople) {
        PrintWriter out = command.commandLine().getOut();
        out.println(json ? Json.write(forPrograms) : forPeople.get());
        out.flush();
    }

    public boolean isJson() {
        return json;
    }

    /** Progress and warnings go to standard error. */
    public void note(String line) {
        command.commandLine().getErr().println(line);
    }

    public void warn(String warning) {
        note("Warning: " + warning);
    }
}
