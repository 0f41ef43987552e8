package org.tsutae.agent.clinic;

import java.time.Duration;
import java.util.UUID;
import java.util.regex.Pattern;
import org.tsutae.agent.Release;
import org.tsutae.agent.clinic.PairingFailure.Reason;
import org.tsutae.sync.Pairing;
import org.tsutae.sync.PairingLink;
import org.tsutae.sync.Sync;

/** Trades a one-time code for a token. */
final class PairingCall {
    private static final int MAX_DEVICE_NAME_CHARACTERS = 60;
    private static final Pattern FITS_A_HEADER = Pattern.compile("\\p{Graph}{1,1024}");

    private PairingCall() {}

    static Pairing.Grant make(PairingLink link, UUID agentId, String deviceName, Duration timeout) {
        Pairing.Request request =
                new Pairing.Request(Sync.VERSION, link.code(), agentId, tidy(deviceName), Release.VERSION);
        try {
            Reply reply = new ServerLine(link.server(), link.key(), null, timeout).post(Sync.PAIRINGS, request);
            throwIfRefused(reply);
            Pairing.Grant grant = reply.read(Pairing.Grant.class);
            if (grant.version() != Sync.VERSION
                    || !FITS_A_HEADER.matcher(grant.token()).matches()) {
                throw new PairingFailure(Reason.NOT_A_TSUTAE_SERVER, null);
            }
            return grant;
        } catch (CallFailure e) {
            throw new PairingFailure(reasonFor(e.kind()), e);
        }
    }

    private static void throwIfRefused(Reply reply) {
        String type = reply.problem("type");
        for (Pairing.Refusal refusal : Pairing.Refusal.values()) {
            if (refusal.problemType().toString().equals(type)) {
                throw new PairingFailure(reasonFor(refusal), null);
            }
        }
        if (reply.status() == 429) {
            throw new PairingFailure(Reason.TOO_MANY_TRIES, null);
        }
    }

    private static Reason reasonFor(Pairing.Refusal refusal) {
        return switch (refusal) {
            case UNKNOWN_CODE -> Reason.UNKNOWN_CODE;
            case EXPIRED_CODE -> Reason.EXPIRED_CODE;
            case USED_CODE -> Reason.USED_CODE;
            case OTHER_PATIENT -> Reason.OTHER_PATIENT;
            case TOO_MANY_TRIES -> Reason.TOO_MANY_TRIES;
        };
    }

    private static Reason reasonFor(CallFailure.Kind kind) {
        return switch (kind) {
            case AWAY -> Reason.UNREACHABLE;
            case UNTRUSTED_CERTIFICATE -> Reason.UNTRUSTED_CERTIFICATE;
            case WRONG_KEY -> Reason.WRONG_KEY;
            case GARBLED, REVOKED -> Reason.NOT_A_TSUTAE_SERVER;
        };
    }

    /** The name is only a label, and never a reason to refuse. */
    private static String tidy(String deviceName) {
        int[] kept = deviceName
                .replaceAll("\\p{Cc}+", " ")
                .strip()
                .codePoints()
                .limit(MAX_DEVICE_NAME_CHARACTERS)
                .toArray();
        return kept.length == 0 ? "Bedside computer" : new String(kept, 0, kept.length);
    }
}
