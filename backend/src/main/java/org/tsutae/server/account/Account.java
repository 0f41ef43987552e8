package org.tsutae.server.account;

import jakarta.persistence.CollectionTable;
import jakarta.persistence.Column;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;

/** A person who can sign in. Its role never changes. */
@Entity
@DynamicUpdate
class Account {
    @Id
    UUID id;

    /** Empty, like the name and the password's hash, once the person is forgotten. */
    String username;

    String name;

    @Enumerated(EnumType.STRING)
    Role role;

    String passwordHash;
    Instant createdAt;

    @Nullable
    Instant disabledAt;

    @Nullable
    Instant lastSignInAt;

    /** A web session counts only while this is what it was when the password was checked. */
    int sessionEpoch;

    @Nullable
    UUID patientId;

    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionTable(name = "account_site", joinColumns = @JoinColumn(name = "account_id"))
    @Column(name = "site_id")
    Set<UUID> siteIds;

    @ElementCollection(fetch = FetchType.EAGER)
    @CollectionTable(name = "account_study", joinColumns = @JoinColumn(name = "account_id"))
    @Column(name = "study_id")
    Set<UUID> studyIds;

    protected Account() {}

    Account(Invitation invitation, String username, String name, String passwordHash, Instant now) {
        this.id = invitation.accountId;
        this.username = username;
        this.name = name;
        this.role = invitation.role;
        this.passwordHash = passwordHash;
        this.patientId = invitation.patientId;
        this.siteIds = new HashSet<>(invitation.siteIds);
        this.studyIds = new HashSet<>(invitation.studyIds);
        this.createdAt = now;
    }

    Viewer viewer() {
        return new Viewer(id, name, role, siteIds, studyIds, patientId);
    }

    Scope scope() {
        return new Scope(siteIds, studyIds);
    }

    boolean enabled() {
        return disabledAt == null;
    }

    void endSessions() {
        sessionEpoch++;
    }

    void disable(Instant now) {
        disabledAt = now;
        endSessions();
    }

    void replacePassword(String hash) {
        passwordHash = hash;
        endSessions();
    }

    /** A partner's entries name their patient, so that the patient's erasure reaches them. */
    Act act(Actor actor, AccountAction action) {
        return Act.by(actor, action).on(id).ofPatient(patientId);
    }

    Act ownAct(AccountAction action) {
        return act(Actor.of(viewer()), action);
    }
}
