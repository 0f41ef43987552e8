package org.tsutae.server.dictionary;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

@Repository
class VersionRepository {
    private final JdbcClient database;

    VersionRepository(JdbcClient database) {
        this.database = database;
    }

    record Latest(int number, UUID stamp) {
        static final Latest NONE = new Latest(0, new UUID(0, 0));
    }

    /** Keeps other writers out until the transaction ends. */
    void lock(UUID dictionaryId) {
        database.sql("insert into dictionary values (?) on conflict (id) do update set id = excluded.id")
                .param(dictionaryId)
                .update();
    }

    Latest latest(UUID dictionaryId) {
        return database.sql(
                        "select number, stamp from dictionary_version where dictionary_id = ? order by number desc limit 1")
                .param(dictionaryId)
                .query((row, index) -> new Latest(row.getInt("number"), row.getObject("stamp", UUID.class)))
                .optional()
                .orElse(Latest.NONE);
    }

    void add(
            UUID dictionaryId,
            int number,
            Version.Cause cause,
            @Nullable Integer restored,
            @Nullable String author,
            Instant now) {
        database.sql("insert into dictionary_version values (?, ?, ?, ?, ?, ?, ?)")
                .params(dictionaryId, number, UUID.randomUUID(), cause.name())
                .param(restored)
                .param(author)
                .param(now.atOffset(ZoneOffset.UTC))
                .update();
    }

    /** Newest first, from this one back. */
    List<Version> history(UUID dictionaryId, int newest, int most) {
        return database.sql("""
                        select v.*,
                            (select count(*) from dictionary_word where dictionary_id = :id and since = v.number) as begun,
                            (select count(*) from dictionary_word where dictionary_id = :id and until = v.number) as ended,
                            array(select text from dictionary_word
                                where dictionary_id = :id and (since = v.number or until = v.number and v.cause = 'REMOVED')
                                order by id limit 3) as sample
                        from dictionary_version v where dictionary_id = :id and number <= :newest
                        order by number desc limit :most
                        """)
                .params(Map.of("id", dictionaryId, "newest", newest, "most", most))
                .query((row, index) -> new Version(
                        row.getInt("number"),
                        Version.Cause.valueOf(row.getString("cause")),
                        row.getObject("restored", Integer.class),
                        row.getString("author"),
                        row.getObject("made_at", OffsetDateTime.class).toInstant(),
                        row.getInt("begun"),
                        row.getInt("ended"),
                        List.of((String[]) row.getArray("sample").getArray())))
                .list();
    }

    /** With its words, versions and drafts. Tells whether there was one. */
    boolean delete(UUID dictionaryId) {
        return database.sql("delete from dictionary where id = ?")
                        .param(dictionaryId)
                        .update()
                == 1;
    }
}
