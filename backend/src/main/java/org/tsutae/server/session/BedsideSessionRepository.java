package org.tsutae.server.session;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Query;

interface BedsideSessionRepository extends JpaRepository<BedsideSession, UUID> {
    @Query("""
            select s from BedsideSession s where s.patientId in :patientIds
            order by coalesce(s.startedAt, s.firstReceivedAt) desc, s.id""")
    Page<BedsideSession> newestFirst(Collection<UUID> patientIds, Pageable page);

    List<BedsideSession> findByPatientIdAndStartedWordsContains(UUID patientId, UUID wordId);

    List<BedsideSession> findByDeviceIdAndWordWorkTrueAndStartedAtBetween(UUID deviceId, Instant from, Instant to);
}
