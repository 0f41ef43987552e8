package org.tsutae.server.device;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Counts guesses by address, in the database, so that neither a restart nor a second server forgets them. */
@Component
class WrongCodes {
    private static final int ALLOWED = 10;
    private static final Duration PERIOD = Duration.ofMinutes(10);

    private final JdbcClient database;

    WrongCodes(JdbcClient database) {
        this.database = database;
    }

    /** Makes every other pairing wait for this transaction, so that no race slips past a count or spends a code twice. */
    void takeTurn() {
        database.sql("lock table wrong_pairing_code in exclusive mode").update();
    }

    boolean tooManyFrom(String address, Instant now) {
        database.sql("delete from wrong_pairing_code where tried_at < ?")
                .param(now.minus(PERIOD).atOffset(ZoneOffset.UTC))
                .update();
        return database.sql("select count(*) from wrong_pairing_code where address = ?")
                        .param(address)
                        .query(Integer.class)
                        .single()
                >= ALLOWED;
    }

    void count(String address, Instant now) {
        database.sql("insert into wrong_pairing_code values (?, ?)")
                .params(address, now.atOffset(ZoneOffset.UTC))
                .update();
    }
}
