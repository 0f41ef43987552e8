package org.tsutae.server.account;

import jakarta.persistence.LockModeType;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.tsutae.server.access.Role;

/** Whoever locks both locks an invitation before its account. */
interface InvitationRepository extends JpaRepository<Invitation, UUID> {
    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Invitation> findLockedByTokenHashAndExpiresAtAfter(String tokenHash, Instant now);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Invitation> findLockedByIdAndRoleNot(UUID id, Role role);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Invitation> findLockedByAccountIdAndRole(UUID accountId, Role role);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Invitation> findLockedByAccountIdOrIssuedBy(UUID accountId, UUID issuedBy);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Invitation> findLockedByPatientId(UUID patientId);

    List<Invitation> findByRoleNotAndExpiresAtAfterOrderByExpiresAt(Role role, Instant now);

    void deleteByRole(Role role);
}
