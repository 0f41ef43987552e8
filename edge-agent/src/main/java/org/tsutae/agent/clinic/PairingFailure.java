package org.tsutae.agent.clinic;

import org.jspecify.annotations.Nullable;

/** Pairing did not happen, and an earlier pairing stands as it was. The message says what to do. */
public final class PairingFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why not. */
    public enum Reason {
        UNREACHABLE,
        UNTRUSTED_CERTIFICATE,
        WRONG_KEY,
        NOT_A_TSUTAE_SERVER,
        UNKNOWN_CODE,
        EXPIRED_CODE,
        USED_CODE,
        OTHER_PATIENT,
        TOO_MANY_TRIES
    }

    private final Reason reason;

    PairingFailure(Reason reason, @Nullable Throwable cause) {
        super(advice(reason), cause);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    private static String advice(Reason reason) {
        return switch (reason) {
            case UNREACHABLE ->
                "The clinic's server did not answer. Check the internet connection and the address, then try again.";
            case UNTRUSTED_CERTIFICATE ->
                "This computer does not trust the server's certificate. Check this computer's date, and ask the clinic for the whole pairing link, with its key.";
            case WRONG_KEY ->
                "The server's key is not the one in the pairing link, so nothing was sent. Check the link, or ask the clinic for a new one.";
            case NOT_A_TSUTAE_SERVER ->
                "Something answered at that address, but not a Tsutae server that this release can talk to. Check the address with the clinic.";
            case UNKNOWN_CODE ->
                "The server does not know that code. Check it for a typing mistake, or ask the clinic for a new one.";
            case EXPIRED_CODE -> "That code has expired. Ask the clinic for a new one.";
            case USED_CODE -> "That code has been used already. Ask the clinic for a new one.";
            case OTHER_PATIENT ->
                "That code is for another patient than the one whose sessions are kept here. Ask the clinic for this patient's code, or start the agent on a new folder.";
            case TOO_MANY_TRIES -> "There have been too many tries. Wait a few minutes and try again.";
        };
    }
}
