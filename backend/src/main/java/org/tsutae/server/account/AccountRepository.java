package org.tsutae.server.account;

import jakarta.persistence.LockModeType;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Lock;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;

interface AccountRepository extends JpaRepository<Account, UUID> {
    Optional<Account> findByUsername(String username);

    boolean existsByRole(Role role);

    List<Account> findByRoleNotOrderByUsername(Role role);

    List<Account> findByStudyIdsContainsAndDisabledAtIsNullOrderByName(UUID studyId);

    List<Account> findByRoleAndDisabledAtIsNullOrderByUsername(Role role);

    int countByRoleAndSiteIdsContainsAndDisabledAtIsNull(Role role, UUID siteId);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    Optional<Account> findLockedById(UUID id);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Account> findLockedByPatientId(UUID patientId);

    @Lock(LockModeType.PESSIMISTIC_WRITE)
    List<Account> findLockedByRoleAndDisabledAtIsNullOrderById(Role role);

    /** Text that cannot be a username never reaches the database, which would refuse some of it. */
    default Optional<Account> named(String typed) {
        String username = Usernames.fold(typed);
        return Usernames.isValid(username) ? findByUsername(username) : Optional.empty();
    }

    default Account lock(UUID id) {
        return findLockedById(id).orElseThrow(Absent::new);
    }
}
