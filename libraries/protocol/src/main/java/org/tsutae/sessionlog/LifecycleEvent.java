package org.tsutae.sessionlog;

import org.jspecify.annotations.Nullable;

/** The start, breaks and end of a session. */
public sealed interface LifecycleEvent extends SessionEvent {

    /**
     * Always a session's first entry, written before anything is asked, so that an aborted session stays on record.
     *
     * @param language the patient's: {@code en} or {@code ja}
     * @param channel how answers are heard, such as {@code nirs}
     * @param method the channel's classifier, such as {@code paper}
     * @param study absent for a care session
     */
    record SessionStarted(
            Partner partner,
            String language,
            Source source,
            String channel,
            String method,
            int timeLimitSeconds,
            String agentVersion,
            @Nullable StudySession study)
            implements LifecycleEvent {
        /** A care session. */
        public SessionStarted(
                Partner partner,
                String language,
                Source source,
                String channel,
                String method,
                int timeLimitSeconds,
                String agentVersion) {
            this(partner, language, source, channel, method, timeLimitSeconds, agentVersion, null);
        }
    }

    /** A study session left its protocol. It has no free text, because it travels even without consent. */
    record ProtocolDeviated(Deviation kind) implements LifecycleEvent {}

    enum Deviation {
        /** Consent, enrolment, approval or the study itself ended while the session was open. */
        TERMS_ENDED,
        /** Another version of the protocol came into force while the session was open. */
        PROTOCOL_CHANGED,
        /** A restart or a failure broke into the session. */
        INTERRUPTED,
        /** The partner stopped because the patient was tired or unwell. */
        PATIENT_UNWELL,
        /** The partner reports a fault of the probes or the computer. */
        EQUIPMENT_FAULT,
        /** The partner reports that the instructions were not followed. */
        INSTRUCTIONS_NOT_FOLLOWED
    }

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
        TIME_LIMIT,
        /** The study's terms ended, so its session asks no more. */
        TERMS_ENDED,
        /** The device was unplugged or fell silent. The session resumes by itself when it is back. */
        DEVICE_LOST
    }

    enum EndReason {
        PARTNER,
        TIME_LIMIT,
        /** Nobody came back to it. */
        LEFT_OPEN
    }
}
