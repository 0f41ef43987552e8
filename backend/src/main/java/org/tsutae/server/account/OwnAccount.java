package org.tsutae.server.account;

import java.util.List;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.text.InvalidInput;

/** What anyone may do to their own account. Each change needs the password, since a screen may be left open. */
@Service
@Transactional
class OwnAccount {
    private final AccountRepository accounts;
    private final InvitationRepository invitations;
    private final Passwords passwords;
    private final SecondFactors secondFactors;
    private final KnownBrowsers browsers;
    private final Scopes scopes;
    private final Audit audit;

    OwnAccount(
            AccountRepository accounts,
            InvitationRepository invitations,
            Passwords passwords,
            SecondFactors secondFactors,
            KnownBrowsers browsers,
            Scopes scopes,
            Audit audit) {
        this.accounts = accounts;
        this.invitations = invitations;
        this.passwords = passwords;
        this.secondFactors = secondFactors;
        this.browsers = browsers;
        this.scopes = scopes;
        this.audit = audit;
    }

    record Summary(String username, List<String> scope, boolean secondFactor, int recoveryCodesLeft) {}

    /** @param pass for the one web session that goes on */
    record Secured(Pass pass, List<String> recoveryCodes) {}

    Summary summary(Viewer viewer) {
        Account account = accounts.findById(viewer.accountId()).orElseThrow(Absent::new);
        return new Summary(
                account.username,
                scopes.choices().namesIn(account.scope()),
                secondFactors.isSet(account.id),
                secondFactors.recoveryCodesLeft(account.id));
    }

    /** Ends every web session and voids any reset link. Returns the pass for the session that goes on. */
    Pass changePassword(Viewer viewer, String current, String chosen) {
        List<Invitation> resetLinks = invitations.findLockedByAccountIdAndRole(viewer.accountId(), viewer.role());
        Account account = confirmed(viewer, current);
        account.replacePassword(passwords.hash(chosen));
        browsers.forget(account.id);
        invitations.deleteAll(resetLinks);
        resetLinks.forEach(link -> audit.record(link.act(Actor.of(viewer), AccountAction.INVITATION_REVOKED)));
        audit.record(account.ownAct(AccountAction.PASSWORD_CHANGED));
        return Pass.of(account);
    }

    /** Ends the sessions that a password alone has opened. */
    Secured setSecondFactor(Viewer viewer, String password, Totp totp, String code) {
        Account account = confirmed(viewer, password);
        List<String> recoveryCodes = secondFactors.set(account, totp, code);
        account.endSessions();
        return new Secured(Pass.of(account), recoveryCodes);
    }

    List<String> replaceRecoveryCodes(Viewer viewer, String password, String code) {
        Account account = confirmed(viewer, password, code);
        audit.record(account.ownAct(AccountAction.RECOVERY_CODES_REPLACED));
        return secondFactors.replaceRecoveryCodes(account);
    }

    void removeSecondFactor(Viewer viewer, String password, String code) {
        secondFactors.remove(Actor.of(viewer), confirmed(viewer, password, code));
    }

    private Account confirmed(Viewer viewer, String password) {
        Account account = accounts.lock(viewer.accountId());
        passwords.confirm(account, password);
        return account;
    }

    private Account confirmed(Viewer viewer, String password, String code) {
        Account account = confirmed(viewer, password);
        InvalidInput.unless(secondFactors.spend(account, code), "code-wrong");
        return account;
    }
}
