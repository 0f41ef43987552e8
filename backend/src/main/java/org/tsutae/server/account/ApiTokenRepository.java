package org.tsutae.server.account;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.Modifying;
import org.springframework.data.jpa.repository.Query;

interface ApiTokenRepository extends JpaRepository<ApiToken, UUID> {
    Optional<ApiToken> findByTokenHash(String tokenHash);

    Optional<ApiToken> findByIdAndAccountId(UUID id, UUID accountId);

    List<ApiToken> findByAccountIdOrderByCreatedAt(UUID accountId);

    @Modifying
    @Query("update ApiToken set lastUsedAt = :now where id = :id")
    void noteUse(UUID id, Instant now);
}
