package org.tsutae.agent.partners;

import java.time.Duration;
import java.time.Instant;

/** One partner's run of wrong PINs. After five, each further try waits half a minute; the wait never grows. */
record WrongPins(int count, Instant last) {
    static final WrongPins NONE = new WrongPins(0, Instant.EPOCH);

    private static final int FREE_TRIES = 5;
    private static final Duration WAIT = Duration.ofSeconds(30);

    WrongPins andAnother(Instant now) {
        return new WrongPins(count + 1, now);
    }

    /** A clock that was set back ends the wait, where it might have made it last a year. */
    boolean mustWait(Instant now) {
        return count >= FREE_TRIES && !now.isBefore(last) && now.isBefore(last.plus(WAIT));
    }
}
