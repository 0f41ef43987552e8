package org.tsutae.server.account;

import java.time.Clock;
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
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.secret.Secrets;
import org.tsutae.server.text.InvalidInput;

/** What an administrator does to accounts. Partners' accounts are absent here, since they would betray a patient. */
@Service
@Transactional
class Staff {
    private final AccountRepository accounts;
    private final Invitations invitations;
    private final SecondFactors secondFactors;
    private final Passwords passwords;
    private final ApiTokens tokens;
    private final Scopes scopes;
    private final Audit audit;
    private final Clock clock;

    Staff(
            AccountRepository accounts,
            Invitations invitations,
            SecondFactors secondFactors,
            Passwords passwords,
            ApiTokens tokens,
            Scopes scopes,
            Audit audit,
            Clock clock) {
        this.accounts = accounts;
        this.invitations = invitations;
        this.secondFactors = secondFactors;
        this.passwords = passwords;
        this.tokens = tokens;
        this.scopes = scopes;
        this.audit = audit;
        this.clock = clock;
    }

    record Listed(
            UUID id,
            String username,
            String name,
            Role role,
            Scope scope,
            List<String> scopeNames,
            boolean enabled,
            boolean secondFactor,
            Instant createdAt,
            @Nullable Instant lastSignInAt) {}

    List<Listed> all(Viewer admin) {
        admin.require(Role.ADMIN);
        Scopes.Choices choices = scopes.choices();
        Set<UUID> holders = secondFactors.holders();
        return accounts.findByRoleNotOrderByUsername(Role.PARTNER).stream()
                .map(account -> listed(account, choices, holders.contains(account.id)))
                .toList();
    }

    Listed get(Viewer admin, UUID id) {
        return listed(member(admin, accounts.findById(id)), scopes.choices(), secondFactors.isSet(id));
    }

    void changeScope(Viewer admin, UUID id, Scope wanted) {
        Account account = member(admin, accounts.findLockedById(id));
        InvalidInput.unless(account.role != Role.ADMIN, "admin-scope");
        Scope before = account.scope();
        Scope after = scopes.fit(account.role, wanted);
        if (!after.equals(before)) {
            account.siteIds.retainAll(after.siteIds());
            account.siteIds.addAll(after.siteIds());
            account.studyIds.retainAll(after.studyIds());
            account.studyIds.addAll(after.studyIds());
            audit.record(after.changedFrom(before, account.act(Actor.of(admin), AccountAction.ACCOUNT_SCOPE_CHANGED)));
        }
    }

    void disable(Viewer admin, UUID id) {
        admin.require(Role.ADMIN);
        invitations.revokeAllOf(admin, id);
        // Locked, so that two administrators cannot disable each other at the same moment.
        List<Account> administrators = accounts.findLockedByRoleAndDisabledAtIsNullOrderById(Role.ADMIN);
        Account account = member(admin, accounts.findLockedById(id));
        InvalidInput.unless(!administrators.equals(List.of(account)), "last-admin");
        if (account.enabled()) {
            account.disable(clock.instant());
            audit.record(account.act(Actor.of(admin), AccountAction.ACCOUNT_DISABLED));
        }
    }

    void enable(Viewer admin, UUID id) {
        Account account = member(admin, accounts.findLockedById(id));
        if (!account.enabled()) {
            account.disabledAt = null;
            audit.record(account.act(Actor.of(admin), AccountAction.ACCOUNT_ENABLED));
        }
    }

    /** The old password stops working at once, since it may be stolen and not merely lost. */
    Invitations.Issued reset(Viewer admin, UUID id) {
        admin.require(Role.ADMIN);
        invitations.revokeAllOf(admin, id);
        Account account = other(admin, accounts.findLockedById(id));
        InvalidInput.unless(account.enabled(), "account-disabled");
        account.replacePassword(passwords.hash(Secrets.token()));
        tokens.revokeAll(Actor.of(admin), account);
        return invitations.issue(Actor.of(admin), Invitation.Invitee.of(account));
    }

    void clearSecondFactor(Viewer admin, UUID id) {
        Account account = other(admin, accounts.findLockedById(id));
        if (secondFactors.remove(Actor.of(admin), account)) {
            account.endSessions();
        }
    }

    /** One's own password and second factor are changed only by giving the old ones. */
    private static Account other(Viewer admin, Optional<Account> found) {
        Account account = member(admin, found);
        InvalidInput.unless(!account.id.equals(admin.accountId()), "own-account");
        return account;
    }

    private static Account member(Viewer admin, Optional<Account> found) {
        admin.require(Role.ADMIN);
        return found.filter(account -> account.role != Role.PARTNER).orElseThrow(Absent::new);
    }

    private static Listed listed(Account account, Scopes.Choices choices, boolean secondFactor) {
        return new Listed(
                account.id,
                account.username,
                account.name,
                account.role,
                account.scope(),
                choices.namesIn(account.scope()),
                account.enabled(),
                secondFactor,
                account.createdAt,
                account.lastSignInAt);
    }
}
