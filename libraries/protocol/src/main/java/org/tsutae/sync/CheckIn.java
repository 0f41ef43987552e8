package org.tsutae.sync;

import java.time.Instant;

/** A sign of life. The backlog counts the items still waiting in the outbox. */
public record CheckIn(int version, Instant agentTime, int backlog, String agentVersion) {}
