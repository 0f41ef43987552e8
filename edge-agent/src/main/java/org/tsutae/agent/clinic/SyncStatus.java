package org.tsutae.agent.clinic;

import java.net.URI;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tsutae.sync.Home;

/**
 * How sync stands. In every state the bedside works and everything recorded is kept.
 *
 * @param waiting entries and blobs that the server has yet to acknowledge
 * @param refused those set aside: refused by the server, in conflict there, too large, or damaged here
 * @param held those kept at home because no consent covers them
 */
public record SyncStatus(
        State state,
        @Nullable Home home,
        @Nullable URI server,
        int waiting,
        int refused,
        int held,
        @Nullable Instant lastContact) {

    /** What to tell the partner. */
    public enum State {
        NOT_PAIRED,
        UP_TO_DATE,
        SENDING,
        /** The last try failed, and another will follow. */
        OFFLINE,
        /** Whatever answered could not prove that it is the server. It was sent nothing, and another try will follow. */
        UNTRUSTED,
        /** The server no longer knows this agent. Nothing is sent until it is paired again. */
        REVOKED
    }
}
