package org.tsutae.server.device;

import org.tsutae.sync.Pairing;

/** Why a code bought no token, with what to do about it. */
public final class PairingRefused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Pairing.Refusal refusal;

    PairingRefused(Pairing.Refusal refusal) {
        super(
                switch (refusal) {
                    case UNKNOWN_CODE -> "This server does not know that code. Check it with the clinic.";
                    case EXPIRED_CODE -> "That code has expired. Ask the clinic for a new one.";
                    case USED_CODE -> "That code has been used. Ask the clinic for a new one.";
                    case OTHER_PATIENT -> "This folder holds another patient's sessions. Use a new folder.";
                    case TOO_MANY_TRIES -> "Too many wrong codes. Wait ten minutes and try again.";
                });
        this.refusal = refusal;
    }

    public Pairing.Refusal refusal() {
        return refusal;
    }
}
