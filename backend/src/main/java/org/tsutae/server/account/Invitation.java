package org.tsutae.server.account;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.JdbcTypeCode;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;
import org.tsutae.server.access.Role;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;

/** A one-time link. It makes the account that it names, or sets its password if it exists. Using it deletes it. */
@Entity
class Invitation {
    @Id
    UUID id;

    String tokenHash;
    UUID accountId;

    @Enumerated(EnumType.STRING)
    Role role;

    @JdbcTypeCode(SqlTypes.ARRAY)
    List<UUID> siteIds;

    @JdbcTypeCode(SqlTypes.ARRAY)
    List<UUID> studyIds;

    @Nullable
    UUID patientId;

    /** Null when it came from the command line. */
    @Nullable
    UUID issuedBy;

    Instant expiresAt;

    protected Invitation() {}

    Invitation(String tokenHash, Invitee invitee, @Nullable UUID issuedBy, Instant expiresAt) {
        this.id = UUID.randomUUID();
        this.tokenHash = tokenHash;
        this.accountId = invitee.accountId();
        this.role = invitee.role();
        this.siteIds = List.copyOf(invitee.scope().siteIds());
        this.studyIds = List.copyOf(invitee.scope().studyIds());
        this.patientId = invitee.patientId();
        this.issuedBy = issuedBy;
        this.expiresAt = expiresAt;
    }

    /** Whom a link is for. */
    record Invitee(
            UUID accountId,
            Role role,
            Scope scope,
            @Nullable UUID patientId) {
        static Invitee newStaff(Role role, Scope scope) {
            return new Invitee(UUID.randomUUID(), role, scope, null);
        }

        static Invitee of(Account account) {
            return new Invitee(account.id, account.role, Scope.NONE, account.patientId);
        }
    }

    Scope scope() {
        return Scope.ticked(siteIds, studyIds);
    }

    Act act(Actor actor, AccountAction action) {
        return Act.by(actor, action).on(accountId).ofPatient(patientId).with("role", role);
    }
}
