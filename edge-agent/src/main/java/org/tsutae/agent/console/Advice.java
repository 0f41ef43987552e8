package org.tsutae.agent.console;

import org.tsutae.agent.source.Outage;
import org.tsutae.agent.wording.Messages;
import org.tsutae.eeg.ElectrodeCheck;

/**
 * How one probe, electrode or device is doing, and what to do about it.
 *
 * @param level {@code good}, {@code warning} or {@code danger}
 * @param quality the level in the partner's words
 */
record Advice(String level, String quality, String advice) {
    static Advice of(Messages messages, String level, String advice) {
        return new Advice(level, messages.get("quality." + level), advice);
    }

    static Advice on(Outage outage, Messages messages) {
        return of(messages, outage.cause() == Outage.Cause.CONNECTING ? "warning" : "danger", outage.advice(messages));
    }

    static Advice on(ElectrodeCheck check, Messages messages) {
        String level = switch (check) {
            case GOOD -> "good";
            case WAITING, HUM_50_HZ, HUM_60_HZ -> "warning";
            case NOT_FINITE, RAILED, FLAT -> "danger";
        };
        return of(messages, level, messages.get("electrode." + check));
    }
}
