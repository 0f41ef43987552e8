package org.tsutae.server.audit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.server.access.Viewer;

/** One thing to put on the trail, described step by step. */
public final class Act {
    final Actor actor;
    final Action action;
    final Set<UUID> patientIds = new LinkedHashSet<>();
    final List<Change> changes = new ArrayList<>();
    final List<Change> personalChanges = new ArrayList<>();

    @Nullable
    UUID subjectId;

    @Nullable
    UUID studyId;

    @Nullable
    String reason;

    private Act(Actor actor, Action action) {
        this.actor = actor;
        this.action = action;
    }

    public static Act by(Actor actor, Action action) {
        return new Act(actor, action);
    }

    public static Act by(Viewer viewer, Action action) {
        return new Act(Actor.of(viewer), action);
    }

    /** The record acted on, unless that is the patient or the study itself. */
    public Act on(@Nullable UUID subject) {
        subjectId = subject;
        return this;
    }

    public Act ofPatient(@Nullable UUID patientId) {
        return patientId == null ? this : ofPatients(List.of(patientId));
    }

    public Act ofPatients(Collection<UUID> ids) {
        patientIds.addAll(ids);
        return this;
    }

    public Act inStudy(@Nullable UUID study) {
        studyId = study;
        return this;
    }

    /** For a value that says nothing about a person. It stays for ever, and auditors see it. Equal values are left out. */
    public Act changed(String field, @Nullable Object from, @Nullable Object to) {
        return note(changes, field, from, to);
    }

    public Act with(String field, @Nullable Object value) {
        return changed(field, null, value);
    }

    /** For a name, a word or a clinical value. It is kept beside the chain, where erasure can remove it. */
    public Act changedPersonal(String field, @Nullable Object from, @Nullable Object to) {
        return note(personalChanges, field, from, to);
    }

    /** Auditors see it, and erasure removes it. */
    public Act because(String why) {
        reason = why.isEmpty() ? null : why;
        return this;
    }

    private Act note(List<Change> list, String field, @Nullable Object from, @Nullable Object to) {
        if (!Objects.equals(from, to)) {
            list.add(new Change(field, from == null ? null : from.toString(), to == null ? null : to.toString()));
        }
        return this;
    }
}
