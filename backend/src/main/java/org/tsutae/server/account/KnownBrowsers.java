package org.tsutae.server.account;

import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tsutae.server.secret.Secrets;

/**
 * The browsers in which an account has signed in, or used a link. Their wrong passwords are counted apart, so that a stranger's guesses
 * never shut the owner out, even from the same address. Being known opens nothing.
 */
@Component
class KnownBrowsers {
    static final Duration LIFE = Duration.ofDays(365);
    private static final int MOST_FOR_AN_ACCOUNT = 20;

    private final JdbcClient database;
    private final Clock clock;

    KnownBrowsers(JdbcClient database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    boolean knows(UUID accountId, String browser) {
        return database.sql(
                        "select exists (select from known_browser where account_id = ? and token_hash = ? and seen_at > ?)")
                .params(
                        accountId,
                        hash(accountId, browser),
                        clock.instant().minus(LIFE).atOffset(ZoneOffset.UTC))
                .query(Boolean.class)
                .single();
    }

    void remember(UUID accountId, String browser) {
        database.sql("""
                insert into known_browser values (?, ?, ?)
                on conflict (account_id, token_hash) do update set seen_at = excluded.seen_at""")
                .params(accountId, hash(accountId, browser), clock.instant().atOffset(ZoneOffset.UTC))
                .update();
        database.sql("""
                delete from known_browser where (account_id, token_hash) in
                (select account_id, token_hash from known_browser where account_id = ? order by seen_at desc offset ?)""").params(accountId, MOST_FOR_AN_ACCOUNT).update();
    }

    void forget(UUID accountId) {
        database.sql("delete from known_browser where account_id = ?")
                .param(accountId)
                .update();
    }

    /** Salted, so that the table does not show which accounts share a computer. */
    private static String hash(UUID accountId, String browser) {
        return Secrets.hash(accountId + browser);
    }
}
