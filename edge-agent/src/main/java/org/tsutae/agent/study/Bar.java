package org.tsutae.agent.study;

import org.tsutae.sync.StudyTerms;

/** Why no study session may start. None of these stands in the way of a care session. */
public enum Bar {
    NOT_ENROLLED,
    NO_CONSENT,
    NO_APPROVAL,
    SUSPENDED,
    CLOSED,
    DISCONNECTED,
    /** The protocol allows no method that this agent has, or gives it parameters that it cannot use. */
    METHOD,
    WEEKLY_LIMIT;

    static Bar of(StudyTerms.Obstacle obstacle) {
        return switch (obstacle) {
            case NOT_ENROLLED -> NOT_ENROLLED;
            case NO_CONSENT -> NO_CONSENT;
            case NO_APPROVAL -> NO_APPROVAL;
            case SUSPENDED -> SUSPENDED;
            case CLOSED -> CLOSED;
        };
    }
}
