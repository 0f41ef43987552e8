package org.tsutae.server.audit;

import java.util.List;

/**
 * What a walk along the whole chain found.
 *
 * @param faults the first few
 */
public record Verification(boolean intact, long entries, List<Fault> faults) {
    public record Fault(Kind kind, long entry) {}

    public enum Kind {
        /** The entry does not match its hash. */
        ALTERED,
        /** Entries before this one are missing, or one was replaced. */
        BROKEN_LINK,
        /** Its personal values or reason were changed, or removed with no erasure on record. */
        DETAIL_ALTERED,
        /** The chain no longer has this entry, which a checkpoint saw: it was cut or rewritten. */
        CHECKPOINT_CONTRADICTED,
        /** The checkpoint was changed, or comes from another server or key. */
        CHECKPOINT_NOT_OURS
    }
}
