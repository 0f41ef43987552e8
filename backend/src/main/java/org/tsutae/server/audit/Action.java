package org.tsutae.server.audit;

/** A kind of act. Each area has an enum of its own, and words each constant as the message {@code audit.action.NAME}. */
public interface Action {
    /** As it is stored, and so never changed. */
    String name();
}
