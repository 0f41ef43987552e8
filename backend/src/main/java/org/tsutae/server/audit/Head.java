package org.tsutae.server.audit;

import org.springframework.jdbc.core.simple.JdbcClient;
import org.tsutae.server.database.Rows;

/** The last entry of the chain at some moment. Its hash vouches for all before it. */
record Head(long sequence, String hash) {
    static final Head EMPTY = new Head(0, "0".repeat(64));

    static Head of(JdbcClient database) {
        return database.sql("select sequence, hash from audit_entry order by sequence desc limit 1")
                .query(Rows.as(Head.class))
                .optional()
                .orElse(EMPTY);
    }

    boolean isIn(JdbcClient database) {
        return equals(EMPTY)
                || database.sql("select exists (select from audit_entry where sequence = ? and hash = ?)")
                        .params(sequence, hash)
                        .query(Boolean.class)
                        .single();
    }
}
