package org.tsutae.server.session;

import org.springframework.data.domain.Page;
import org.springframework.data.domain.Pageable;
import java.util.Collection;
import org.springframework.data.jpa.repository.JpaRepository;
import java.util.List;
import java.util.UUID;
interface AcceptedWordRepository extends JpaRepository<AcceptedWord, UUID> {
    Page<AcceptedWord> findBySessionInOrderByAcceptedAtDescSequenceDesc(Collection<BedsideSession> sessions, Pageable page);

    List<AcceptedWord> findBySessionInOrderBySequence(Collection<BedsideSession> sessions);

    void deleteBySession(BedsideSession session);
}
