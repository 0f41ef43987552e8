package org.tsutae.sessionlog;

/** The start, breaks and end of a session. */
public sealed interface LifecycleEvent extends SessionEvent {

    /**
     * Always a session's first entry, written before anything is asked, so that an aborted session stays on record.
     *
     * @param language the patient's: {@code en} or {@code ja}
     * @param channel how answers are heard, such as {@code nirs}
     * @param method the channel's classifier, such as {@code paper}
     */
    record SessionStarted(
            Partner partner,
            String language,
            Source source,
            String channel,
            String method,
            int timeLimitSeconds,
            String agentVersion)
            implements LifecycleEvent {}

    record SessionPaused(PauseReason reason) implements LifecycleEvent {}

    /** Names the partner again, because another may have taken over. */
    record SessionResumed(Partner partner) implements LifecycleEvent {}

    record SessionEnded(EndReason reason) implements LifecycleEvent {}

    enum PauseReason {
        PARTNER,
        /** The agent stopped, or lost power, while the session was open. */
        RESTART,
        /** The agent could not go on recording, for example on a full disk. */
        FAILURE,
        /** No browser was there to give the patient the cues. */
        CONSOLE_CLOSED,
        TIME_LIMIT
    }

    enum EndReason {
        PARTNER,
        TIME_LIMIT,
        /** Nobody came back to it. */
        LEFT_OPEN
    }
}
