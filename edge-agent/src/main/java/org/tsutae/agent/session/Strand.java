package org.tsutae.agent.session;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.Source;

/**
 * The sessions that share their words. Care and each study are recorded under different consents, and a stand-in's
 * answers must never count towards a real patient's word. Keyed answers and a device's are the same patient's.
 *
 * @param studyId absent for care
 * @param standIn absent for the real patient
 */
public record Strand(@Nullable UUID studyId, Source.@Nullable Kind standIn) {
    public static Strand of(@Nullable UUID studyId, Source source) {
        return new Strand(studyId, source.kind().standsIn() ? source.kind() : null);
    }

    static Strand of(SessionStarted started) {
        return of(started.study() == null ? null : started.study().studyId(), started.source());
    }

    /** Its part of a setting's key. */
    String key() {
        return (studyId == null ? "care" : studyId) + "." + (standIn == null ? "patient" : standIn.name());
    }
}
