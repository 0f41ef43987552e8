package org.tsutae.server.patient;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface PatientRepository extends JpaRepository<Patient, UUID> {
    List<Patient> findBySiteIdInOrderByClosedAtDescNameAscIdAsc(Set<UUID> siteIds);
}
