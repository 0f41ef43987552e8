package org.tsutae.server.patient;

import org.springframework.data.jpa.repository.JpaRepository;
import java.util.List;
import java.util.Set;
import java.util.UUID;
interface PatientRepository extends JpaRepository<Patient, UUID> {
    List<Patient> findBySiteIdInOrderByClosedAtDescNameAscIdAsc(Set<UUID> siteIds);
}
