package org.tsutae.server.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tsutae.server.access.StudyNames;

@Component
class StudyTitles implements StudyNames {
    private final JdbcClient database;

    StudyTitles(JdbcClient database) {
        this.database = database;
    }

    @Override
    public Map<UUID, String> titles() {
        Map<UUID, String> titles = new LinkedHashMap<>();
        database.sql("select id, title from study order by title").query(row -> {
            titles.put(row.getObject("id", UUID.class), row.getString("title"));
        });
        return titles;
    }
}
