package org.tsutae.server.account;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.secret.Secrets;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.tls.PublicAddress;

/** The only way to an account or a new password, so that nobody ever knows another's. */
@Service
@Transactional
public class Invitations {
    static final String PATH = "/invitations/";
    private static final Duration INVITATION_LIFE = Duration.ofDays(7);
    private static final Duration RESET_LIFE = Duration.ofDays(1);

    private final InvitationRepository invitations;
    private final AccountRepository accounts;
    private final Admissions admissions;
    private final Scopes scopes;
    private final PublicAddress address;
    private final Audit audit;
    private final Clock clock;

    Invitations(
            InvitationRepository invitations,
            AccountRepository accounts,
            Admissions admissions,
            Scopes scopes,
            PublicAddress address,
            Audit audit,
            Clock clock) {
        this.invitations = invitations;
        this.accounts = accounts;
        this.admissions = admissions;
        this.scopes = scopes;
        this.address = address;
        this.audit = audit;
        this.clock = clock;
    }

    /** A new link, whose token cannot be had again. */
    public record Issued(String token, URI link, Instant expiresAt) {}

    /** @param username of the account whose password it resets; null if it makes a new one */
    record Offer(
            UUID id,
            Role role,
            List<String> scope,
            @Nullable String username,
            Instant expiresAt) {}

    /** Empty once there is an administrator. Until then each call replaces the link before it. */
    public Optional<Issued> inviteFirstAdministrator() {
        if (accounts.existsByRole(Role.ADMIN)) {
            return Optional.empty();
        }
        invitations.deleteByRole(Role.ADMIN);
        return Optional.of(issue(Actor.SYSTEM, Invitation.Invitee.newStaff(Role.ADMIN, Scope.NONE)));
    }

    /** For whoever runs the server's command. No other link also removes the second factor. */
    public Issued rescueAdministrator(String username) {
        List<Account> administrators = accounts.findByRoleAndDisabledAtIsNullOrderByUsername(Role.ADMIN);
        Account account = accounts.named(username)
                .filter(administrators::contains)
                .orElseThrow(
                        () -> new IllegalArgumentException("no enabled administrator has that username; there are: "
                                + administrators.stream()
                                        .map(other -> other.username)
                                        .toList()));
        return issue(Actor.SYSTEM, Invitation.Invitee.of(account));
    }

    /** Sites count only for a clinician, and studies only for a researcher or an auditor. */
    public Issued invite(Viewer admin, Role role, Set<UUID> siteIds, Set<UUID> studyIds) {
        admin.require(Role.ADMIN);
        InvalidInput.unless(role != Role.PARTNER, "invite-partner");
        InvalidInput.unless(role != Role.CLINICIAN || !siteIds.isEmpty(), "invite-site");
        return issue(
                Actor.of(admin), Invitation.Invitee.newStaff(role, scopes.fit(role, new Scope(siteIds, studyIds))));
    }

    /** The caller has checked the scope. The account gets the partner's id; if it exists, its password is reset. */
    public Issued invitePartner(Viewer clinician, UUID patientId, UUID partnerId) {
        clinician.require(Role.CLINICIAN);
        if (accounts.findById(partnerId)
                .filter(account -> !patientId.equals(account.patientId) || account.username.isEmpty())
                .isPresent()) {
            throw new Absent();
        }
        return issue(Actor.of(clinician), new Invitation.Invitee(partnerId, Role.PARTNER, Scope.NONE, patientId));
    }

    /** A link that resets a password takes nothing else from the applicant. */
    public Viewer accept(String token, Applicant applicant) {
        Invitation invitation = open(token).orElseThrow(Absent::new);
        invitations.delete(invitation);
        return admissions.admit(invitation, applicant).viewer();
    }

    Optional<Offer> offer(String token) {
        return open(token).map(invitation -> offer(invitation, scopes.choices()));
    }

    List<Offer> pending(Viewer admin) {
        admin.require(Role.ADMIN);
        Scopes.Choices choices = scopes.choices();
        return invitations.findByRoleNotAndExpiresAtAfterOrderByExpiresAt(Role.PARTNER, clock.instant()).stream()
                .map(invitation -> offer(invitation, choices))
                .toList();
    }

    void revoke(Viewer admin, UUID id) {
        admin.require(Role.ADMIN);
        revoke(
                Actor.of(admin),
                invitations.findLockedByIdAndRoleNot(id, Role.PARTNER).orElseThrow(Absent::new));
    }

    /** Also those that the account issued, which would otherwise be its owner's way back in. */
    void revokeAllOf(Viewer admin, UUID accountId) {
        invitations
                .findLockedByAccountIdOrIssuedBy(accountId, accountId)
                .forEach(open -> revoke(Actor.of(admin), open));
    }

    /** Replaces any link that the invitee has. */
    Issued issue(Actor issuer, Invitation.Invitee invitee) {
        invitations
                .findLockedByAccountIdAndRole(invitee.accountId(), invitee.role())
                .forEach(old -> revoke(issuer, old));
        boolean resets = accounts.existsById(invitee.accountId());
        String token = Secrets.token();
        Instant expiresAt = clock.instant().plus(resets ? RESET_LIFE : INVITATION_LIFE);
        Invitation invitation = invitations.save(new Invitation(Secrets.hash(token), invitee, issuer.id(), expiresAt));
        Act act = invitation.act(issuer, resets ? AccountAction.RESET_LINK_ISSUED : AccountAction.INVITATION_ISSUED);
        audit.record(invitee.scope().changedFrom(Scope.NONE, act));
        return new Issued(token, address.url().resolve(PATH + token), expiresAt);
    }

    private void revoke(Actor actor, Invitation invitation) {
        invitations.delete(invitation);
        audit.record(invitation.act(actor, AccountAction.INVITATION_REVOKED));
    }

    private Optional<Invitation> open(String token) {
        return invitations.findLockedByTokenHashAndExpiresAtAfter(Secrets.hash(token), clock.instant());
    }

    private Offer offer(Invitation invitation, Scopes.Choices choices) {
        String username = accounts.findById(invitation.accountId)
                .map(account -> account.username)
                .orElse(null);
        return new Offer(
                invitation.id, invitation.role, choices.namesIn(invitation.scope()), username, invitation.expiresAt);
    }
}
