package org.tsutae.server.account;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.JdbcTransactionManager;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import org.tsutae.server.secret.Secrets;
import org.tsutae.server.text.InvalidInput;

/**
 * Limits wrong passwords and codes. A guess is stored before it is checked and struck out if it was right, so racing
 * guesses cannot slip past a count.
 *
 * <p>It has connections of its own. A count must outlive the caller's rollback, and callers that each held one of the
 * shared pool while waiting for a second could stall the server.
 */
@Component
class Guesses implements AutoCloseable {
    private static final Duration PERIOD = Duration.ofMinutes(15);

    /** What a guess counts against, and how many wrong ones a period may hold. */
    record Counter(String name, int allowed) {
        /** Whether or not there is such an account, so that a refusal tells nothing. */
        static Counter username(String typed) {
            return new Counter("username " + Secrets.hash(Usernames.fold(typed)), 10);
        }

        /** A whole hospital may share one. On IPv6 one subscriber has a whole /64. */
        static Counter address(String address) {
            String[] groups = address.split(":", -1);
            return new Counter(
                    "address " + String.join(":", List.of(groups).subList(0, Math.min(4, groups.length))), 100);
        }

        static Counter knownBrowser(UUID accountId, String browser) {
            return new Counter("browser " + Secrets.hash(accountId + browser), 10);
        }

        static Counter confirming(UUID accountId) {
            return new Counter("confirming " + accountId, 10);
        }

        static Counter secondFactor(UUID accountId) {
            return new Counter("second factor " + accountId, 5);
        }
    }

    private final HikariDataSource pool;
    private final JdbcClient database;
    private final TransactionTemplate transaction;
    private final Clock clock;

    Guesses(DataSource shared, Clock clock) throws SQLException {
        HikariConfig config = new HikariConfig();
        shared.unwrap(HikariDataSource.class).copyStateTo(config);
        config.setPoolName("guesses");
        config.setMinimumIdle(0);
        config.setMaximumPoolSize(2);
        this.pool = new HikariDataSource(config);
        this.database = JdbcClient.create(pool);
        JdbcTransactionManager own = new JdbcTransactionManager(pool);
        own.setTransactionSynchronization(JdbcTransactionManager.SYNCHRONIZATION_NEVER);
        this.transaction = new TransactionTemplate(own);
        this.clock = clock;
    }

    /** Whether the guess was right. Past a limit it is refused unchecked, and that does not prolong the wait. */
    boolean attempt(BooleanSupplier isRight, Counter... counters) {
        UUID guess = UUID.randomUUID();
        transaction.executeWithoutResult(status -> count(guess, counters));
        boolean right = isRight.getAsBoolean();
        if (right) {
            // Outside a transaction of its own, Spring would tie the connection to the caller's until that ended.
            transaction.executeWithoutResult(status ->
                    database.sql("delete from guess where id = ?").param(guess).update());
        }
        return right;
    }

    @Override
    public void close() {
        pool.close();
    }

    private void count(UUID guess, Counter... counters) {
        OffsetDateTime now = clock.instant().atOffset(ZoneOffset.UTC);
        database.sql("lock table guess in exclusive mode").update();
        database.sql("delete from guess where tried_at < ?")
                .param(now.minus(PERIOD))
                .update();
        for (Counter counter : counters) {
            int wrong = database.sql("select count(*) from guess where counter = ?")
                    .param(counter.name())
                    .query(Integer.class)
                    .single();
            InvalidInput.unless(wrong < counter.allowed(), "too-many-guesses", PERIOD.toMinutes());
            database.sql("insert into guess values (?, ?, ?)")
                    .params(guess, counter.name(), now)
                    .update();
        }
    }
}
