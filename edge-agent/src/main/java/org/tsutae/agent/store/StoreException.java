package org.tsutae.agent.store;

/** The agent's folder cannot be opened, read or written; the message names the cause in one line. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StoreException(String message) {
        super(message);
    }

    StoreException(String message, Throwable cause) {
        super(message, cause);
    }
}
