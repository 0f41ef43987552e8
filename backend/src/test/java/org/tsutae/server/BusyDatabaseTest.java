package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;

class BusyDatabaseTest {
    @Test
    void aHomeIsToldToComeBackWhileEveryConnectionIsInUse() throws Exception {
        Clinic clinic = Clinic.shared();
        Bedside home = new Bedside(clinic.north);
        HikariDataSource pool = clinic.part(DataSource.class).unwrap(HikariDataSource.class);
        long patience = pool.getConnectionTimeout();
        List<Connection> held = new ArrayList<>();
        try {
            while (held.size() < pool.getMaximumPoolSize()) {
                held.add(pool.getConnection());
            }
            pool.setConnectionTimeout(250);

            Client.Reply reply = home.checkIn(Instant.now(), 0);
            reply.assertProblem(503);
            assertThat(reply.response().headers().firstValue("Retry-After")).isPresent();
        } finally {
            pool.setConnectionTimeout(patience);
            for (Connection connection : held) {
                connection.close();
            }
        }
        assertThat(home.checkIn(Instant.now(), 0).status()).isEqualTo(200);
    }
}
