package org.tsutae.server.account;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.secret.Secrets;
import org.tsutae.server.text.Names;

/** Each account's own API tokens. */
@Service
@Transactional
public class ApiTokens {
    private final ApiTokenRepository tokens;
    private final AccountRepository accounts;
    private final Clock clock;

    ApiTokens(ApiTokenRepository tokens, AccountRepository accounts, Clock clock) {
        this.tokens = tokens;
        this.accounts = accounts;
        this.clock = clock;
    }

    record Listed(UUID id, String name, Instant createdAt) {}

    /** Only its hash is kept. */
    public void register(Viewer viewer, String name, String token) {
        tokens.save(new ApiToken(viewer.accountId(), Names.require(name), Secrets.hash(token), clock.instant()));
    }

    List<Listed> of(Viewer viewer) {
        return tokens.findByAccountIdOrderByCreatedAt(viewer.accountId()).stream()
                .map(token -> new Listed(token.id, token.name, token.createdAt))
                .toList();
    }

    void revoke(Viewer viewer, UUID id) {
        tokens.delete(tokens.findByIdAndAccountId(id, viewer.accountId()).orElseThrow(Absent::new));
    }

    Optional<Viewer> owner(String token) {
        return tokens.findByTokenHash(Secrets.hash(token))
                .flatMap(found -> accounts.findById(found.accountId))
                .map(Account::viewer);
    }
}
