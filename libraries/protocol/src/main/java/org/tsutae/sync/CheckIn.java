package org.tsutae.sync;

import java.time.Instant;

/** @param backlog items still waiting in the outbox */
public record CheckIn(int version, Instant agentTime, int backlog, String agentVersion) {}
