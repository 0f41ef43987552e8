package org.tsutae.server.jobs;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.sql.Timestamp;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.protocol.Json;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.database.Rows;
import org.tsutae.server.text.InvalidInput;

/** Takes, lists and cancels jobs. The caller has checked that their subject is in the viewer's scope, and records the act. */
@Service
@Transactional
public class Jobs {
    static final String TASK = "job";
    static final String TABLE = "scheduled_job";

    private static final int MOST_OPEN = 3;
    private static final int MOST_LISTED = 50;

    private final JdbcClient database;
    private final SchedulerClient scheduler;
    private final Clock clock;

    Jobs(JdbcClient database, DataSource connections, Clock clock) {
        this.database = database;
        // In the caller's transaction, so that a job and its place in the queue come together.
        this.scheduler = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(connections))
                .tableName(TABLE)
                .build();
        this.clock = clock;
    }

    public UUID submit(Viewer viewer, String kind, UUID subjectId, Record request) {
        InvalidInput.unless(
                database.sql("select count(*) from job where subject_id = ? and state in ('WAITING', 'RUNNING')")
                                .param(subjectId)
                                .query(Long.class)
                                .single()
                        < MOST_OPEN,
                "jobs-many",
                MOST_OPEN);
        UUID id = UUID.randomUUID();
        database.sql("insert into job values (?, ?, ?, ?, ?, ?)")
                .params(id, kind, subjectId, viewer.accountId(), Timestamp.from(clock.instant()), Json.write(request))
                .update();
        scheduler.scheduleIfNotExists(new TaskInstance<Void>(TASK, id.toString()), Instant.now());
        return id;
    }

    /** The latest, newest first. */
    public List<Job> of(UUID subjectId) {
        return database.sql("select * from job where subject_id = ? order by requested_at desc limit ?")
                .params(subjectId, MOST_LISTED)
                .query(Rows.as(Job.class))
                .list();
    }

    public Job get(UUID subjectId, UUID id) {
        return database.sql("select * from job where subject_id = ? and id = ?")
                .params(subjectId, id)
                .query(Rows.as(Job.class))
                .optional()
                .orElseThrow(Absent::new);
    }

    /** A running job stops at its next step. */
    public void cancel(UUID subjectId, UUID id) {
        int cancelled = database.sql(
                        "update job set state = 'CANCELLED' where id = ? and state in ('WAITING', 'RUNNING')")
                .param(get(subjectId, id).id())
                .update();
        InvalidInput.unless(cancelled == 1, "job-over");
    }
}
