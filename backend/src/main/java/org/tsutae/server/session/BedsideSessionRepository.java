package org.tsutae.server.session;

import java.util.Collection;
import org.springframework.data.jpa.repository.JpaRepository;
import java.util.List;
import java.util.UUID;
interface BedsideSessionRepository extends JpaRepository<BedsideSession, UUID> {
    List<BedsideSession> findByPatientIdIn(Collection<UUID> patientIds);

    List<BedsideSession> findByStudyIdIn(Collection<UUID> studyIds);
}
