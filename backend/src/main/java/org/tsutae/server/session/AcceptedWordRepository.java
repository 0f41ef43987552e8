package org.tsutae.server.session;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;

interface AcceptedWordRepository extends JpaRepository<AcceptedWord, UUID> {
    Page<AcceptedWord> findBySessionPatientIdOrderByAcceptedAtDescSequenceDesc(UUID patientId, Pageable page);

    List<AcceptedWord> findBySessionInOrderBySequence(Collection<BedsideSession> sessions);
}
