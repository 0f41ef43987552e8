package org.tsutae.server.account;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Lets a script read what its account can read. */
@Entity
class ApiToken {
    @Id
    UUID id;

    UUID accountId;
    String name;
    String tokenHash;
    Instant createdAt;

    @Nullable
    Instant lastUsedAt;

    protected ApiToken() {}

    ApiToken(UUID accountId, String name, String tokenHash, Instant now) {
        this.id = UUID.randomUUID();
        this.accountId = accountId;
        this.name = name;
        this.tokenHash = tokenHash;
        this.createdAt = now;
    }
}
