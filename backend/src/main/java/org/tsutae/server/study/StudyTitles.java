package org.tsutae.server.study;

import org.springframework.stereotype.Component;
import org.springframework.jdbc.core.simple.JdbcClient;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tsutae.server.access.StudyNames;
import java.util.UUID;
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
