package org.tsutae.server.importing;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.server.enrolment.Standing;

/**
 * How far an import has come.
 *
 * @param id also that of its session, once it is done
 * @param name of the file; empty, like {@code detail}, once it is done or while care is not shared
 * @param detail the reader's own words on a file that it cannot read
 */
public record ImportStatus(
        UUID id,
        UUID patientId,
        State state,
        int percent,
        String name,
        @Nullable Fault fault,
        String detail) {

    public enum State {
        WAITING,
        READING,
        DONE,
        FAILED
    }

    static ImportStatus done(UUID id, UUID patientId) {
        return new ImportStatus(id, patientId, State.DONE, 100, "", null, "");
    }

    static ImportStatus of(Job job, Standing standing) {
        State state = State.FAILED;
        if (job.fault() == null) {
            state = job.pieces() == null || job.turn() == null ? State.WAITING : State.READING;
        }
        return new ImportStatus(
                job.id(),
                job.patientId(),
                state,
                job.percent(),
                standing.sharesCare() ? job.upload().name() : "",
                job.fault(),
                standing.sharesCare() ? job.faultDetail() : "");
    }
}
