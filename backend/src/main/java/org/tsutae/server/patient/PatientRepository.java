package org.tsutae.server.patient;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface PatientRepository extends JpaRepository<Patient, UUID> {
    List<Patient> findBySiteIdInOrderByName(Set<UUID> siteIds);

    Optional<Patient> findByIdAndSiteIdIn(UUID id, Set<UUID> siteIds);
}
