package org.tsutae.agent.console;

import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How the console was asked to run.
 *
 * @param speed how much faster than life a stand-in's trials run
 * @param clinicPage where a newcomer to the demo finds the word afterwards
 */
public record ConsoleOptions(
        Duration timeLimit, double speed, @Nullable URI clinicPage) {}
