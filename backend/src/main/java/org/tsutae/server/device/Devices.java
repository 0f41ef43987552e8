package org.tsutae.server.device;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.secret.Secrets;
import org.tsutae.sync.CheckIn;
import org.tsutae.sync.Home;

/** Paired devices. */
@Service
@Transactional
public class Devices {
    private final DeviceRepository devices;
    private final Patients patients;
    private final Clock clock;

    Devices(DeviceRepository devices, Patients patients, Clock clock) {
        this.devices = devices;
        this.patients = patients;
        this.clock = clock;
    }

    public List<Device> of(Patient patient) {
        return devices.findByPatientIdOrderByPairedAtDesc(patient.id());
    }

    /** Stops its uploads. The bedside goes on working, and keeps its outbox. */
    public void revoke(Patient patient, UUID deviceId) {
        devices.findByIdAndPatientId(deviceId, patient.id())
                .orElseThrow(Absent::new)
                .revoke(clock.instant());
    }

    public Optional<Sender> holderOf(String token) {
        return devices.findByTokenHashAndRevokedAtIsNull(Secrets.hash(token))
                .map(device -> new Sender(device.id(), device.patientId()));
    }

    public Home checkIn(Sender sender, CheckIn checkIn) {
        devices.findByIdAndPatientId(sender.deviceId(), sender.patientId())
                .orElseThrow(Absent::new)
                .checkIn(checkIn, clock.instant());
        return patients.homeOf(sender.patientId());
    }
}
