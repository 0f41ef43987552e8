package org.tsutae.server.device;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.enrolment.Homes;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.PatientTransferred;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.patient.RecordClosed;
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
    private final Homes homes;
    private final Audit audit;
    private final PublicAddress address;
    private final Clock clock;

    Pairings(
            PairingCodeRepository codes,
            DeviceRepository devices,
            WrongCodes wrongCodes,
            Patients patients,
            Homes homes,
            Audit audit,
            PublicAddress address,
            Clock clock) {
        this.codes = codes;
        this.devices = devices;
        this.wrongCodes = wrongCodes;
        this.patients = patients;
        this.homes = homes;
        this.audit = audit;
        this.address = address;
        this.clock = clock;
    }

    /** A new code, which cannot be had again. */
    public record Issued(PairingLink link, Instant expiresAt) {}

    public Issued issue(Viewer viewer, UUID patientId) {
        Patient patient = patients.forChange(viewer, patientId).requireOpen();
        String code;
        do {
            code = Secrets.code(2);
        } while (codes.existsById(hashOf(code)));
        Instant expiresAt = clock.instant().plus(CODE_LIFE);
        codes.save(new PairingCode(hashOf(code), patient.id(), viewer.accountId(), expiresAt));
        audit.record(Act.by(viewer, DeviceAction.PAIRING_CODE_MADE).ofPatient(patientId));
        return new Issued(new PairingLink(address.url(), code, address.key()), expiresAt);
    }

    public Pairing.Grant redeem(Pairing.Request request, String callerAddress) {
        wrongCodes.takeTurn();
        Instant now = clock.instant();
        PairingCode code = liveCode(request.code(), callerAddress, now);
        Optional<Device> known = devices.findByAgentId(request.agentId());
        if (known.isPresent() && !known.get().patientId().equals(code.patientId)) {
            throw refuse(Pairing.Refusal.OTHER_PATIENT, code.patientId);
        }
        code.usedAt = now;
        String token = Secrets.token();
        UUID deviceId = known.map(Device::id).orElseGet(UUID::randomUUID);
        Device device = new Device(deviceId, code.patientId, request, Secrets.hash(token), now);
        known.ifPresent(before -> device.name = before.name);
        devices.save(device);
        audit.record(Act.by(Actor.device(deviceId), DeviceAction.DEVICE_PAIRED)
                .ofPatient(code.patientId)
                .with("codeMadeBy", code.madeBy));
        return new Pairing.Grant(Sync.VERSION, deviceId, token, homes.of(code.patientId));
    }

    /** Whoever made them could otherwise still pair a device of their own. */
    @EventListener
    void expireCodes(PatientTransferred transfer) {
        expireCodes(transfer.patient().id());
    }

    @EventListener
    void expireCodes(RecordClosed closed) {
        expireCodes(closed.patientId());
    }

    private void expireCodes(UUID patientId) {
        codes.findByPatientIdAndUsedAtIsNull(patientId).forEach(code -> code.expiresAt = Instant.EPOCH);
    }

    private PairingRefused refuse(Pairing.Refusal refusal, @Nullable UUID patientId) {
        audit.record(Act.by(Actor.ANONYMOUS, DeviceAction.PAIRING_REFUSED)
                .ofPatient(patientId)
                .with("cause", refusal));
        return new PairingRefused(refusal);
    }

    private PairingCode liveCode(String typed, String callerAddress, Instant now) {
        if (wrongCodes.tooManyFrom(callerAddress, now)) {
            throw new PairingRefused(Pairing.Refusal.TOO_MANY_TRIES);
        }
        PairingCode code = codes.findById(hashOf(typed)).orElse(null);
        if (code == null) {
            wrongCodes.count(callerAddress, now);
            throw refuse(Pairing.Refusal.UNKNOWN_CODE, null);
        }
        if (code.usedAt != null) {
            throw refuse(Pairing.Refusal.USED_CODE, code.patientId);
        }
        if (!now.isBefore(code.expiresAt)) {
            throw refuse(Pairing.Refusal.EXPIRED_CODE, code.patientId);
        }
        return code;
    }

    private static String hashOf(String code) {
        return Secrets.hash(PairingLink.normaliseCode(code));
    }
}
