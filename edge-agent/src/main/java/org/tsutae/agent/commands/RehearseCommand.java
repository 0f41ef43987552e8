package org.tsutae.agent.commands;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.tsutae.agent.rehearsal.Rehearsal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "rehearse",
        hidden = true,
        description = "Make fictional histories on the simulator, from one JSON instruction a line on standard input.")
final class RehearseCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Rehearsal.run(
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
                command.commandLine().getOut());
        return 0;
    }
}
