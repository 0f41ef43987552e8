package org.tsutae.agent.commands;

import picocli.CommandLine.Command;

@Command(
        name = "simulate",
        description = "Measure a procedure over many runs with made-up patients.",
        subcommands = {
            SimulateWordsCommand.class,
            SimulateSpellingCommand.Auditory.class,
            SimulateSpellingCommand.Rsvp.class
        })
final class SimulateCommand {}
