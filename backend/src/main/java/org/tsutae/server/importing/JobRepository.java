package org.tsutae.server.importing;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tsutae.protocol.Sha256;

/** The queue of imports, which all servers share. Turns run by the database's clock, so that theirs need not agree. */
@Component
class JobRepository {
    private final JdbcClient database;

    JobRepository(JdbcClient database) {
        this.database = database;
    }

    Optional<Job> find(UUID id) {
        return database.sql("select * from recording_import where id = ?")
                .param(id)
                .query(JobRepository::read)
                .optional();
    }

    List<Job> ofPatient(UUID patientId) {
        return database.sql("select * from recording_import where patient_id = ? order by uploaded_at desc")
                .param(patientId)
                .query(JobRepository::read)
                .list();
    }

    /** With the turn the caller's. It takes the place of an earlier try, and inherits what that has staged. */
    Job open(UUID patientId, UUID accountId, Instant now, Upload upload, long bytes, Sha256 file) {
        return database.sql("""
                        insert into recording_import
                            (id, patient_id, account_id, uploaded_at, file_name, file_bytes, file_sha256, rate_hz, day, turn, touched_at)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, gen_random_uuid(), now())
                        on conflict (id) do update
                        set (account_id, uploaded_at, file_name, rate_hz, day, turn, touched_at) =
                            (excluded.account_id, excluded.uploaded_at, excluded.file_name, excluded.rate_hz, excluded.day, excluded.turn, now()),
                            pieces = null, attempts = 0, percent = 0, fault = null, fault_detail = ''
                        returning *""")
                .params(Job.idOf(patientId, file), patientId, accountId, now.atOffset(ZoneOffset.UTC))
                .params(upload.name(), bytes, file.hex())
                .param(upload.rateHz())
                .param(upload.day())
                .query(JobRepository::read)
                .single();
    }

    void queue(Job job, List<Sha256> pieces) {
        database.sql("update recording_import set pieces = ?, turn = null where id = ?")
                .param(pieces.stream().map(Sha256::hex).toArray(String[]::new))
                .param(job.id())
                .update();
    }

    /** Takes the turn on the oldest that waits, or whose server has been silent for a minute. */
    Optional<Job> claim() {
        return database.sql("""
                        update recording_import set turn = gen_random_uuid(), touched_at = now(), attempts = attempts + 1, percent = 0
                        where id = (select id from recording_import
                                    where fault is null and (turn is null or touched_at < now() - interval '1 minute')
                                    order by uploaded_at limit 1 for update skip locked)
                        returning *""").query(JobRepository::read).optional();
    }

    /** Keeps the turn, and within a transaction keeps it to the end. Progress never runs backwards. */
    void touch(Job job, int percent) {
        int touched = database.sql(
                        "update recording_import set touched_at = clock_timestamp(), percent = greatest(percent, ?) where id = ? and turn = ?")
                .params(percent, job.id())
                .param(job.turn())
                .update();
        if (touched == 0) {
            throw new TurnLost();
        }
    }

    /** Gives the turn back, if it is still the caller's, without counting the attempt. */
    void release(Job job) {
        database.sql("update recording_import set turn = null, attempts = attempts - 1 where id = ? and turn = ?")
                .param(job.id())
                .param(job.turn())
                .update();
    }

    void fail(Job job, Fault fault, String detail) {
        database.sql("update recording_import set fault = ?, fault_detail = ?, turn = null where id = ?")
                .params(fault.name(), detail, job.id())
                .update();
    }

    void delete(Job job) {
        database.sql("delete from recording_import where id = ?")
                .param(job.id())
                .update();
    }

    void deleteOldFailures() {
        database.sql("delete from recording_import where fault is not null and touched_at < now() - interval '1 day'")
                .update();
    }

    void stage(Job job, Sha256 blob) {
        int staged =
                database.sql("""
                        insert into staged_blob select id, ? from recording_import where id = ? and turn = ? for key share
                        on conflict (import_id, sha256) do update set sha256 = excluded.sha256""").params(blob.hex(), job.id()).param(job.turn()).update();
        if (staged == 0) {
            throw new TurnLost();
        }
    }

    /** Forgets what it staged. Returns those of its blobs that no session and no other import names. */
    Set<Sha256> unstage(Job job) {
        return database.sql("""
                        with gone as (delete from staged_blob where import_id = :id returning sha256)
                        select sha256 from gone
                        except select unnest(blobs) from log_entry where patient_id = :patient
                        except select sha256 from staged_blob join recording_import on id = import_id
                               where patient_id = :patient and id <> :id""")
                .param("id", job.id())
                .param("patient", job.patientId())
                .query((row, number) -> new Sha256(row.getString(1)))
                .set();
    }

    private static Job read(ResultSet row, int number) throws SQLException {
        Array pieces = row.getArray("pieces");
        String fault = row.getString("fault");
        return new Job(
                row.getObject("id", UUID.class),
                row.getObject("patient_id", UUID.class),
                row.getObject("account_id", UUID.class),
                row.getObject("uploaded_at", OffsetDateTime.class).toInstant(),
                new Upload(
                        row.getString("file_name"),
                        row.getObject("rate_hz", Double.class),
                        row.getObject("day", LocalDate.class)),
                row.getLong("file_bytes"),
                new Sha256(row.getString("file_sha256")),
                pieces == null
                        ? null
                        : Stream.of((String[]) pieces.getArray())
                                .map(Sha256::new)
                                .toList(),
                row.getObject("turn", UUID.class),
                row.getInt("attempts"),
                row.getInt("percent"),
                fault == null ? null : Fault.valueOf(fault),
                row.getString("fault_detail"));
    }
}
