package org.tsutae.server.session;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface BedsideSessionRepository extends JpaRepository<BedsideSession, UUID> {
    List<BedsideSession> findByPatientIdIn(Collection<UUID> patientIds);

    List<BedsideSession> findByStudyIdIn(Collection<UUID> studyIds);
}
