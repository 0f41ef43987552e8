package org.tsutae.agent.console;

import org.tsutae.agent.session.Session;
import org.tsutae.agent.store.Settings;
import org.tsutae.sessionlog.SpellerEvent;

/** How much later a stimulus shows in each device's EEG. Sounds and the screen differ. */
record Latencies(Settings settings) {
    private static final int MOST_MILLIS = 500;

    int millis(Session session, SpellerEvent.Speller kind) {
        return settings.get(key(session, kind)).map(Integer::valueOf).orElse(0);
    }

    /** The one that the partner typed. */
    int keep(Visit visit, Session session, SpellerEvent.Speller kind) {
        int millis = visit.number("latency", -MOST_MILLIS, MOST_MILLIS);
        settings.put(key(session, kind), String.valueOf(millis));
        return millis;
    }

    private static String key(Session session, SpellerEvent.Speller kind) {
        return (kind == SpellerEvent.Speller.RSVP ? "screen-latency." : "latency.")
                + session.started().source().name();
    }
}
