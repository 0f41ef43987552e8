package org.tsutae.server.device;

import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface PairingCodeRepository extends JpaRepository<PairingCode, String> {
    List<PairingCode> findByPatientIdAndUsedAtIsNull(UUID patientId);
}
