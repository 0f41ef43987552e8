package org.tsutae.agent.clinic;

/** A call to the server that settled nothing. */
final class CallFailure extends Exception {
    private static final long serialVersionUID = 1L;

    enum Kind {
        /** No answer, half an answer, or "not now". */
        AWAY,
        /** An answer that no Tsutae server gives. */
        GARBLED,
        UNTRUSTED_CERTIFICATE,
        WRONG_KEY,
        REVOKED
    }

    private final Kind kind;

    CallFailure(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    CallFailure(Kind kind, String message, Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    Kind kind() {
        return kind;
    }
}
