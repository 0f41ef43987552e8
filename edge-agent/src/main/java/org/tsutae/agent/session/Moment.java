package org.tsutae.agent.session;

import org.jspecify.annotations.Nullable;

/**
 * The bedside as a screen shows it.
 *
 * @param session absent between sessions
 * @param trialSeconds how far the running trial has come; absent between trials
 * @param failure why nothing can be recorded just now
 */
public record Moment(
        @Nullable Session session,
        double secondsLeft,
        @Nullable Double trialSeconds,
        @Nullable String failure) {

    /** The time that stamps the session's samples, until its limit. */
    public double elapsedSeconds() {
        return session == null ? 0 : session.started().timeLimitSeconds() - secondsLeft;
    }

    public String revision() {
        return session != null ? session.revision() : failure != null ? "failed" : "idle";
    }
}
