package org.tsutae.sync;

import java.net.URI;
import java.util.Locale;
import java.util.UUID;

/** A one-time code traded for the agent's own token. */
public final class Pairing {
    private Pairing() {}

    /**
     * What an agent sends to pair.
     *
     * @param agentId names the agent's folder for life. A folder holds one patient's sessions, so the server refuses
     *     to pair it with another patient.
     */
    public record Request(int version, String code, UUID agentId, String deviceName, String agentVersion) {}

    public record Grant(int version, UUID deviceId, String token, Home home) {}

    /** The last segment of the problem {@code type} ({@code urn:tsutae:pairing:…}) when pairing is refused. */
    public enum Refusal {
        UNKNOWN_CODE,
        EXPIRED_CODE,
        USED_CODE,
        OTHER_PATIENT,
        TOO_MANY_TRIES;

        public URI problemType() {
            return URI.create(
                    "urn:tsutae:pairing:" + name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
    }
}
