package org.tsutae.server.audit;

/** What is done to the trail itself, and the refusals that belong to no area. */
public enum TrailAction implements Action {
    REFUSED,
    TRAIL_READ,
    TRAIL_EXPORTED,
    TRAIL_VERIFIED,
    CHECKPOINT_TAKEN,
    DETAILS_ERASED
}
