package org.tsutae.agent.commands;

import picocli.CommandLine.Command;

@Command(
        name = "evaluate",
        description = "Measure a method on a recording or a text whose true answers are known.",
        subcommands = {
            EvaluateNirsCommand.class,
            EvaluateImageryCommand.class,
            EvaluateOddballCommand.class,
            EvaluateErpCommand.class,
            EvaluateTextCommand.class
        })
final class EvaluateCommand {}
