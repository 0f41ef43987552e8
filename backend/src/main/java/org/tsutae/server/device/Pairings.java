package org.tsutae.server.device;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.secret.Secrets;
import org.tsutae.server.tls.PublicAddress;
import org.tsutae.sync.Pairing;
import org.tsutae.sync.PairingLink;
import org.tsutae.sync.Sync;

/** Makes one-time codes, and trades them for tokens. */
@Service
@Transactional(noRollbackFor = PairingRefused.class)
public class Pairings {
    private static final Duration CODE_LIFE = Duration.ofHours(24);

    private final PairingCodeRepository codes;
    private final DeviceRepository devices;
    private final WrongCodes wrongCodes;
    private final Patients patients;
    private final PublicAddress address;
    private final Clock clock;

    Pairings(
            PairingCodeRepository codes,
            DeviceRepository devices,
            WrongCodes wrongCodes,
            Patients patients,
            PublicAddress address,
            Clock clock) {
        this.codes = codes;
        this.devices = devices;
        this.wrongCodes = wrongCodes;
        this.patients = patients;
        this.address = address;
        this.clock = clock;
    }

    /** A new code, which cannot be had again. */
    public record Issued(PairingLink link, Instant expiresAt) {}

    public Issued issue(Viewer viewer, Patient patient) {
        String code;
        do {
            code = Secrets.code(2);
        } while (codes.existsById(hashOf(code)));
        Instant expiresAt = clock.instant().plus(CODE_LIFE);
        codes.save(new PairingCode(hashOf(code), patient.id(), viewer.accountId(), expiresAt));
        return new Issued(new PairingLink(address.url(), code, address.key()), expiresAt);
    }

    public Pairing.Grant redeem(Pairing.Request request, String callerAddress) {
        wrongCodes.takeTurn();
        Instant now = clock.instant();
        PairingCode code = liveCode(request.code(), callerAddress, now);
        Optional<Device> known = devices.findByAgentId(request.agentId());
        if (known.isPresent() && !known.get().patientId().equals(code.patientId)) {
            throw new PairingRefused(Pairing.Refusal.OTHER_PATIENT);
        }
        code.usedAt = now;
        String token = Secrets.token();
        UUID deviceId = known.map(Device::id).orElseGet(UUID::randomUUID);
        devices.save(new Device(deviceId, code.patientId, request, Secrets.hash(token), now));
        return new Pairing.Grant(Sync.VERSION, deviceId, token, patients.homeOf(code.patientId));
    }

    private PairingCode liveCode(String typed, String callerAddress, Instant now) {
        if (wrongCodes.tooManyFrom(callerAddress, now)) {
            throw new PairingRefused(Pairing.Refusal.TOO_MANY_TRIES);
        }
        PairingCode code = codes.findById(hashOf(typed)).orElse(null);
        if (code == null) {
            wrongCodes.count(callerAddress, now);
            throw new PairingRefused(Pairing.Refusal.UNKNOWN_CODE);
        }
        if (code.usedAt != null) {
            throw new PairingRefused(Pairing.Refusal.USED_CODE);
        }
        if (!now.isBefore(code.expiresAt)) {
            throw new PairingRefused(Pairing.Refusal.EXPIRED_CODE);
        }
        return code;
    }

    private static String hashOf(String code) {
        return Secrets.hash(PairingLink.normaliseCode(code));
    }
}
