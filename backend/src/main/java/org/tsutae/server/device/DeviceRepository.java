package org.tsutae.server.device;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;

interface DeviceRepository extends JpaRepository<Device, UUID> {
    Optional<Device> findByTokenHashAndRevokedAtIsNull(String tokenHash);

    boolean existsByTokenHash(String tokenHash);

    List<Device> findByPatientIdOrderByPairedAtDesc(UUID patientId);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Device> findByAgentId(UUID agentId);

    /** Locked, so that a check-in cannot write back a token that has just been revoked or replaced. */
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Device> findByIdAndPatientId(UUID id, UUID patientId);
}
