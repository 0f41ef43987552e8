package org.tsutae.server.page;

import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.tsutae.server.access.NoAccount;

/** For a supervisor: 200 while the server and its database answer. */
@RestController
@NoAccount
class HealthController {
    private final JdbcClient database;

    HealthController(JdbcClient database) {
        this.database = database;
    }

    @GetMapping("/health")
    Map<String, String> health() {
        return Map.of("status", database.sql("select 'up'").query(String.class).single());
    }
}
