package org.tsutae.server.account;

import java.time.Clock;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;

/** Checks the password, then the second factor, and puts each outcome on the trail. */
@Service
class SignIns {
    private final AccountRepository accounts;
    private final Passwords passwords;
    private final SecondFactors secondFactors;
    private final KnownBrowsers browsers;
    private final Guesses guesses;
    private final TransactionTemplate transaction;
    private final Audit audit;
    private final Clock clock;

    SignIns(
            AccountRepository accounts,
            Passwords passwords,
            SecondFactors secondFactors,
            KnownBrowsers browsers,
            Guesses guesses,
            TransactionTemplate transaction,
            Audit audit,
            Clock clock) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.secondFactors = secondFactors;
        this.browsers = browsers;
        this.guesses = guesses;
        this.transaction = transaction;
        this.audit = audit;
        this.clock = clock;
    }

    /** @param browser the random token in its cookie */
    record Caller(String address, String browser) {}

    record Passed(Pass pass, boolean needsCode) {}

    /** Not one transaction, so that strangers cannot hold the pool's connections while their guesses are hashed. */
    Optional<Passed> password(String username, String password, Caller caller) {
        Account account = accounts.named(username).orElse(null);
        Guesses.Counter[] counters = account != null && browsers.knows(account.id, caller.browser())
                ? new Guesses.Counter[] {Guesses.Counter.knownBrowser(account.id, caller.browser())}
                : new Guesses.Counter[] {Guesses.Counter.username(username), Guesses.Counter.address(caller.address())};
        if (!guesses.attempt(() -> passwords.matches(account, password), counters) || account == null) {
            fail(account, "password", caller);
            return Optional.empty();
        }
        Pass pass = Pass.of(account);
        return transaction.execute(status -> accounts.findLockedById(pass.accountId())
                .filter(pass::opens)
                .map(current -> passPassword(current, caller)));
    }

    @Transactional
    boolean code(Pass pass, String code, Caller caller) {
        Account account = accounts.lock(pass.accountId());
        boolean right = pass.opens(account) && secondFactors.spend(account, code);
        if (right) {
            complete(account, caller);
        } else {
            fail(account, "code", caller);
        }
        return right;
    }

    /** Empty once the account is disabled or its sessions are ended. */
    Optional<Viewer> viewer(Pass pass) {
        return accounts.findById(pass.accountId()).filter(pass::opens).map(Account::viewer);
    }

    void signOut(Viewer viewer) {
        audit.record(
                Act.by(viewer, AccountAction.SIGNED_OUT).on(viewer.accountId()).ofPatient(viewer.patientId()));
    }

    private Passed passPassword(Account account, Caller caller) {
        boolean needsCode = secondFactors.isSet(account.id);
        if (needsCode) {
            record(account.ownAct(AccountAction.SECOND_FACTOR_ASKED), caller);
        } else {
            complete(account, caller);
        }
        return new Passed(Pass.of(account), needsCode);
    }

    private void complete(Account account, Caller caller) {
        account.lastSignInAt = clock.instant();

        record(account.ownAct(AccountAction.SIGNED_IN), caller);
    }

    /** What was typed is not kept: it may be a password in the wrong field. */
    private void fail(@Nullable Account account, String step, Caller caller) {
        Act act = account == null
                ? Act.by(Actor.ANONYMOUS, AccountAction.SIGN_IN_FAILED)
                : account.act(Actor.ANONYMOUS, AccountAction.SIGN_IN_FAILED);
        record(act.with("step", step), caller);
    }

    private void record(Act act, Caller caller) {
        audit.record(act.changedPersonal("address", null, caller.address()));
    }
}
