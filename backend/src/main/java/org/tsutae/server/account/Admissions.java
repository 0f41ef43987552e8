package org.tsutae.server.account;

import java.time.Clock;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.stereotype.Component;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Role;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;

/** What using a one-time link does to its account. */
@Component
class Admissions {
    private final AccountRepository accounts;
    private final Passwords passwords;
    private final SecondFactors secondFactors;
    private final ApiTokens tokens;
    private final KnownBrowsers browsers;
    private final Audit audit;
    private final Clock clock;

    Admissions(
            AccountRepository accounts,
            Passwords passwords,
            SecondFactors secondFactors,
            ApiTokens tokens,
            KnownBrowsers browsers,
            Audit audit,
            Clock clock) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.secondFactors = secondFactors;
        this.tokens = tokens;
        this.browsers = browsers;
        this.audit = audit;
        this.clock = clock;
    }

    Account admit(Invitation invitation, Applicant applicant) {
        return accounts.findLockedById(invitation.accountId)
                .map(existing -> reset(existing, invitation, applicant.password()))
                .orElseGet(() -> create(invitation, applicant));
    }

    private Account create(Invitation invitation, Applicant applicant) {
        String name = Names.require(applicant.name());
        String username = Usernames.fold(applicant.username());
        InvalidInput.unless(Usernames.isValid(username), "username");
        String hash = passwords.hash(applicant.password());
        InvalidInput.unless(accounts.findByUsername(username).isEmpty(), "username-taken");
        Account account;
        try {
            account = accounts.saveAndFlush(new Account(invitation, username, name, hash, clock.instant()));
        } catch (DataIntegrityViolationException takenMeanwhile) {
            throw new InvalidInput("username-taken");
        }
        audit.record(account.scope()
                .changedFrom(
                        Scope.NONE,
                        account.ownAct(AccountAction.ACCOUNT_CREATED).with("role", account.role)));
        return account;
    }

    private Account reset(Account account, Invitation invitation, String password) {
        Actor owner = Actor.of(account.viewer());
        if (!account.enabled()) {
            // A new link from the clinician is how a partner comes back. Staff are enabled by an administrator.
            if (account.role != Role.PARTNER) {
                throw new Absent();
            }
            account.disabledAt = null;
            audit.record(account.ownAct(AccountAction.ACCOUNT_ENABLED));
        }
        account.replacePassword(passwords.hash(password));
        // Whoever had the old password may have made tokens with it.
        tokens.revokeAll(owner, account);
        browsers.forget(account.id);
        if (invitation.issuedBy == null) {
            secondFactors.remove(Actor.SYSTEM, account);
        }
        audit.record(account.ownAct(AccountAction.PASSWORD_RESET));
        return account;
    }
}
