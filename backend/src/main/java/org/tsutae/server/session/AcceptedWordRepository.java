package org.tsutae.server.session;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;

interface AcceptedWordRepository extends JpaRepository<AcceptedWord, UUID> {
    List<AcceptedWord> findBySessionIn(Collection<BedsideSession> sessions);

    List<AcceptedWord> findByWordIdIn(Collection<UUID> wordIds);

    void deleteBySession(BedsideSession session);
}
