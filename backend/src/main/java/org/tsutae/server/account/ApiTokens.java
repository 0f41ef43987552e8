package org.tsutae.server.account;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.secret.Secrets;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;

/** Each account's own API tokens. */
@Service
@Transactional
public class ApiTokens {
    private static final int MOST_FOR_AN_ACCOUNT = 50;
    private static final Duration LAST_USE_PRECISION = Duration.ofMinutes(1);

    private final ApiTokenRepository tokens;
    private final AccountRepository accounts;
    private final Audit audit;
    private final Clock clock;

    ApiTokens(ApiTokenRepository tokens, AccountRepository accounts, Audit audit, Clock clock) {
        this.tokens = tokens;
        this.accounts = accounts;
        this.audit = audit;
        this.clock = clock;
    }

    record Listed(
            UUID id,
            String name,
            Instant createdAt,
            @Nullable Instant lastUsedAt) {}

    /** Only its hash is kept. */
    public void register(Viewer viewer, String name, String token) {
        Account account = accounts.lock(viewer.accountId());
        InvalidInput.unless(of(viewer).size() < MOST_FOR_AN_ACCOUNT, "too-many-tokens", MOST_FOR_AN_ACCOUNT);
        ApiToken made =
                tokens.save(new ApiToken(account.id, Names.require(name), Secrets.hash(token), clock.instant()));
        audit.record(account.ownAct(AccountAction.API_TOKEN_MADE).with("token", made.id));
    }

    List<Listed> of(Viewer viewer) {
        return tokens.findByAccountIdOrderByCreatedAt(viewer.accountId()).stream()
                .map(token -> new Listed(token.id, token.name, token.createdAt, token.lastUsedAt))
                .toList();
    }

    void revoke(Viewer viewer, UUID id) {
        Account account = accounts.lock(viewer.accountId());
        revoke(
                Actor.of(viewer),
                account,
                tokens.findByIdAndAccountId(id, account.id).orElseThrow(Absent::new));
    }

    void revokeAll(Actor actor, Account account) {
        tokens.findByAccountIdOrderByCreatedAt(account.id).forEach(token -> revoke(actor, account, token));
    }

    Optional<Viewer> owner(String secret) {
        return tokens.findByTokenHash(Secrets.hash(secret)).flatMap(this::use);
    }

    private Optional<Viewer> use(ApiToken token) {
        Optional<Viewer> owner =
                accounts.findById(token.accountId).filter(Account::enabled).map(Account::viewer);
        Instant now = clock.instant();
        if (owner.isPresent()
                && (token.lastUsedAt == null
                        || token.lastUsedAt.plus(LAST_USE_PRECISION).isBefore(now))) {
            tokens.noteUse(token.id, now);
        }
        return owner;
    }

    private void revoke(Actor actor, Account account, ApiToken token) {
        tokens.delete(token);
        audit.record(account.act(actor, AccountAction.API_TOKEN_REVOKED).with("token", token.id));
    }
}
