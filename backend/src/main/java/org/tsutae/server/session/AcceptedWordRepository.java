package org.tsutae.server.session;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import org.springframework.data.jpa.repository.JpaRepository;

interface AcceptedWordRepository extends JpaRepository<AcceptedWord, UUID> {
    Page<AcceptedWord> findBySessionInOrderByAcceptedAtDescSequenceDesc(
            Collection<BedsideSession> sessions, Pageable page);

    List<AcceptedWord> findBySessionInOrderBySequence(Collection<BedsideSession> sessions);

    void deleteBySession(BedsideSession session);
}
