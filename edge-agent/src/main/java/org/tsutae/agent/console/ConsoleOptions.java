package org.tsutae.agent.console;

import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How the console was asked to run.
 *
 * @param clinicPage where a newcomer to the demo finds the word afterwards
 */
public record ConsoleOptions(Duration timeLimit, @Nullable URI clinicPage) {}
