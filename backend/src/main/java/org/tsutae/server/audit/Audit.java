package org.tsutae.server.audit;

import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.tsutae.protocol.Json;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.secret.Secrets;

/** Writes the trail. An act and its entry are committed together, or neither is. */
@Service
public class Audit {
    private static final long CHAIN_LOCK = 0x617564_6974L;

    private final JdbcClient database;
    private final EntityManager entities;
    private final Witness witness;
    private final Clock clock;

    Audit(JdbcClient database, EntityManager entities, Witness witness, Clock clock) {
        this.database = database;
        this.entities = entities;
        this.witness = witness;
        this.clock = clock;
    }

    /** Joins the caller's transaction, which must be able to write and must read what is committed. */
    @Transactional
    public void record(Act act) {
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            private @Nullable Head witnessed;

            // The chain has one lock. Taken last, it is held briefly, and no holder waits for a row.
            @Override
            public void beforeCommit(boolean readOnly) {
                entities.flush();
                database.sql("select pg_advisory_xact_lock(?)")
                        .param(CHAIN_LOCK)
                        .query()
                        .listOfRows();
                Head before = Head.of(database);
                boolean trusted = witness.agreesWith(before, database);
                Head after = append(act, before);
                witnessed = trusted ? after : null;
            }

            @Override
            public void afterCommit() {
                if (witnessed != null) {
                    witness.saw(witnessed);
                }
            }
        });
    }

    /** Records the erasure, and removes the names, values and reasons from that patient's entries. */
    @Transactional
    public void eraseDetails(Viewer viewer, UUID patientId) {
        database.sql(
                        "delete from audit_detail where sequence in (select sequence from audit_entry where patient_ids = array[?])")
                .param(patientId)
                .update();
        record(Act.by(viewer, TrailAction.DETAILS_ERASED).ofPatient(patientId));
    }

    private Head append(Act act, Head before) {
        String detail = act.personalChanges.isEmpty() && act.reason == null
                ? null
                : Json.write(new Detail(Secrets.token(), act.personalChanges, act.reason));
        Link link = new Link(
                before.sequence() + 1,
                Link.VERSION,
                clock.instant().truncatedTo(ChronoUnit.MICROS),
                act.actor.kind(),
                act.actor.id(),
                act.action.name(),
                act.subjectId,
                List.copyOf(act.patientIds),
                act.studyId,
                Json.write(act.changes),
                detail == null ? null : Link.hashOf(detail),
                before.hash());
        Head after = new Head(link.sequence(), link.hash());
        database.sql("insert into audit_entry values (?, ?, ?, ?, ?, ?, ?, ?::uuid[], ?, ?, ?, ?, ?)")
                .params(link.sequence(), link.version(), link.at().atOffset(ZoneOffset.UTC), link.actorKind())
                .param(link.actorId())
                .param(link.action())
                .param(link.subjectId())
                .param(link.patientIds().stream().map(UUID::toString).toArray(String[]::new))
                .param(link.studyId())
                .param(link.changes())
                .param(link.detailHash())
                .params(link.previousHash(), after.hash())
                .update();
        if (detail != null) {
            database.sql("insert into audit_detail values (?, ?)")
                    .params(link.sequence(), detail)
                    .update();
        }
        return after;
    }
}
