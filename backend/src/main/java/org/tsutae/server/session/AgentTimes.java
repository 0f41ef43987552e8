package org.tsutae.server.session;

import java.time.Instant;
import java.util.Optional;

/** An agent's clock may say anything, and a database column cannot hold everything. */
final class AgentTimes {
    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    private AgentTimes() {}

    static Optional<Instant> plausible(Instant at) {
        return at.isBefore(Instant.EPOCH) || at.isAfter(LATEST) ? Optional.empty() : Optional.of(at);
    }
}
