package org.tsutae.server.account;

import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.secret.Secrets;
import org.tsutae.server.site.Sites;
import org.tsutae.server.tls.PublicAddress;

/** The only way to an account, so that nobody ever knows another's password. */
@Service
@Transactional
public class Invitations {
    static final String PATH = "/invitations/";

    private static final Duration LIFE = Duration.ofDays(7);

    private final InvitationRepository invitations;
    private final Accounts accounts;
    private final Sites sites;
    private final PublicAddress address;
    private final Clock clock;

    Invitations(InvitationRepository invitations, Accounts accounts, Sites sites, PublicAddress address, Clock clock) {
        this.invitations = invitations;
        this.accounts = accounts;
        this.sites = sites;
        this.address = address;
        this.clock = clock;
    }

    /** A new invitation, whose token cannot be had again. */
    public record Issued(String token, URI link, Instant expiresAt) {}

    record Offer(Role role, @Nullable String siteName) {}

    /** Empty once there is an administrator. Until then each call replaces the link before it. */
    public Optional<Issued> inviteFirstAdministrator() {
        if (accounts.hasAdministrator()) {
            return Optional.empty();
        }
        invitations.deleteByRoleAndUsedAtIsNull(Role.ADMIN);
        return Optional.of(issue(Role.ADMIN, null));
    }

    public Issued inviteClinician(Viewer viewer, UUID siteId) {
        viewer.require(Role.ADMIN);
        if (sites.visibleTo(viewer).stream().noneMatch(site -> site.id().equals(siteId))) {
            throw new Absent();
        }
        return issue(Role.CLINICIAN, siteId);
    }

    public Viewer accept(String token, Applicant applicant) {
        Invitation invitation = open(token).orElseThrow(Absent::new);
        invitation.usedAt = clock.instant();
        return accounts.create(
                applicant, invitation.role, invitation.siteId == null ? Set.of() : Set.of(invitation.siteId));
    }

    Optional<Offer> offer(String token) {
        return open(token)
                .map(invitation ->
                        new Offer(invitation.role, invitation.siteId == null ? null : sites.nameOf(invitation.siteId)));
    }

    private Optional<Invitation> open(String token) {
        return invitations.findByTokenHashAndUsedAtIsNullAndExpiresAtAfter(Secrets.hash(token), clock.instant());
    }

    private Issued issue(Role role, @Nullable UUID siteId) {
        String token = Secrets.token();
        Instant expiresAt = clock.instant().plus(LIFE);
        invitations.save(new Invitation(Secrets.hash(token), role, siteId, expiresAt));
        return new Issued(token, address.url().resolve(PATH + token), expiresAt);
    }
}
