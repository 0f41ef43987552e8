package org.tsutae.server.jobs;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tsutae.server.access.Absent;
import org.tsutae.server.account.Accounts;
import org.tsutae.server.database.Rows;
import org.tsutae.server.text.Names;

/** Runs one job, and writes what became of it. */
@Component
class JobRunner {
    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);

    /** A job that kills its server must not go on to kill each of the others. */
    private static final int MOST_ATTEMPTS = 3;

    private final Map<String, JobKind> kinds;
    private final JdbcClient database;
    private final Accounts accounts;

    JobRunner(List<JobKind> kinds, JdbcClient database, Accounts accounts) {
        this.kinds = kinds.stream().collect(Collectors.toMap(JobKind::name, kind -> kind));
        this.database = database;
        this.accounts = accounts;
    }

    private static final class Halted extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Returns false if the job is to be run again, because this server is stopping. */
    boolean run(UUID id, BooleanSupplier stopping) {
        Job job = database.sql(
                        "update job set state = 'RUNNING', attempts = attempts + 1 where id = ? and state in ('WAITING', 'RUNNING') and attempts < ? returning *")
                .params(id, MOST_ATTEMPTS)
                .query(Rows.as(Job.class))
                .optional()
                .orElse(null);
        if (job == null) {
            return end(id, Job.State.FAILED, "");
        }
        try {
            Objects.requireNonNull(kinds.get(job.kind())).run(job, (done, total) -> {
                if (stopping.getAsBoolean()
                        || database.sql("update job set done = ?, total = ? where id = ? and state = 'RUNNING'")
                                        .params(done, total, id)
                                        .update()
                                == 0) {
                    throw new Halted();
                }
                return accounts.viewer(job.requestedBy()).orElseThrow(Absent::new);
            });
            return end(id, Job.State.DONE, "");
        } catch (Halted e) {
            return database.sql(
                                    "update job set state = 'WAITING', attempts = attempts - 1 where id = ? and state = 'RUNNING'")
                            .param(id)
                            .update()
                    == 0;
        } catch (Absent e) {
            return end(id, Job.State.FAILED, "Whoever asked for it may no longer see its data");
        } catch (IllegalArgumentException e) {
            return end(id, Job.State.FAILED, Names.clip(String.valueOf(e.getMessage()), 300));
        } catch (RuntimeException e) {
            LOG.error("job {} failed", id, e);
            return end(id, Job.State.FAILED, "");
        }
    }

    private boolean end(UUID id, Job.State state, String fault) {
        database.sql("update job set state = ?, fault = ? where id = ? and state in ('WAITING', 'RUNNING')")
                .params(state.name(), fault, id)
                .update();
        return true;
    }
}
