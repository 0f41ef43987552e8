package org.tsutae.server.dictionary;

import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tsutae.protocol.Json;

/** Each account has at most one draft for a dictionary. */
@Repository
class DraftRepository {
    private static final Duration LIFE = Duration.ofDays(1);

    private final JdbcClient database;
    private final Clock clock;

    DraftRepository(JdbcClient database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    void put(OpenDictionary dictionary, Draft draft) {
        database.sql("""
                        delete from dictionary_draft
                        where ctid in (select ctid from dictionary_draft where made_at < ? for update skip locked)
                        """).param(oldest()).update();
        delete(dictionary);
        database.sql("insert into dictionary_draft values (?, ?, ?, ?)")
                .params(dictionary.owner.id(), dictionary.viewer.accountId())
                .params(clock.instant().atOffset(ZoneOffset.UTC), Json.write(draft))
                .update();
    }

    Optional<Draft> find(OpenDictionary dictionary) {
        return database.sql(
                        "select content from dictionary_draft where dictionary_id = ? and account_id = ? and made_at >= ?")
                .params(dictionary.owner.id(), dictionary.viewer.accountId(), oldest())
                .query((row, index) -> Json.read(row.getString("content"), Draft.class))
                .optional();
    }

    void delete(OpenDictionary dictionary) {
        database.sql("delete from dictionary_draft where dictionary_id = ? and account_id = ?")
                .params(dictionary.owner.id(), dictionary.viewer.accountId())
                .update();
    }

    private OffsetDateTime oldest() {
        return clock.instant().minus(LIFE).atOffset(ZoneOffset.UTC);
    }
}
