package org.tsutae.agent.source;

import org.tsutae.agent.wording.Messages;

/**
 * Why a device gives no samples just now.
 *
 * @param detail what the advice for this cause quotes, such as a port or a rate
 */
public record Outage(Cause cause, String detail) {
    public enum Cause {
        CONNECTING,
        NO_PORT,
        NO_PERMISSION,
        CANNOT_OPEN,
        UNPLUGGED,
        SILENT,
        UNREADABLE,
        WRONG_RATE,
        NO_BOARD,
        NO_LIBRARY,
        NO_STREAM,
        TWO_STREAMS,
        UNUSABLE_STREAM,
        STREAM_LOST,
        /** What answers is not the device that was set up, and so may be on somebody else. */
        CHANGED,
        NO_PROBES,
        FAILED;

        public boolean showsOnlyOnceOpen() {
            return this == SILENT || this == UNREADABLE || this == WRONG_RATE;
        }
    }

    /** What happened, and what to do. */
    public String advice(Messages messages) {
        return messages.get("outage." + cause, detail);
    }
}
