package org.tsutae.agent.study;

import java.util.Optional;
import org.tsutae.sync.Home;

/** What the clinic last said. It answers from memory, and never waits for the network. */
public interface KnownTerms {
    KnownTerms NONE = new KnownTerms() {
        @Override
        public Optional<Home> home() {
            return Optional.empty();
        }

        @Override
        public boolean revoked() {
            return false;
        }
    };

    /** Absent until the agent is paired. */
    Optional<Home> home();

    /** Whether the clinic has disconnected this home, which would then never hear of a withdrawal. */
    boolean revoked();
}
