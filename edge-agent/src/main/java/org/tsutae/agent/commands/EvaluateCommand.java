package org.tsutae.agent.commands;

import picocli.CommandLine.Command;

@Command(
        name = "evaluate",
        description = "Measure a method on a recording whose true answers are known.",
        subcommands = {EvaluateNirsCommand.class, EvaluateImageryCommand.class, EvaluateOddballCommand.class})
final class EvaluateCommand {}
