package org.tsutae.server.account;

import java.text.Normalizer;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.secret.Secrets;
import org.tsutae.server.text.InvalidInput;

/** Each account's authenticator secret and recovery codes. Callers hold the account's lock while they change them. */
@Component
class SecondFactors {
    private static final int RECOVERY_CODES = 8;

    private final JdbcClient database;
    private final Guesses guesses;
    private final Audit audit;
    private final Clock clock;

    SecondFactors(JdbcClient database, Guesses guesses, Audit audit, Clock clock) {
        this.database = database;
        this.guesses = guesses;
        this.audit = audit;
        this.clock = clock;
    }

    Set<UUID> holders() {
        return database.sql("select account_id from second_factor")
                .query(UUID.class)
                .set();
    }

    boolean isSet(UUID accountId) {
        return totpOf(accountId).isPresent();
    }

    int recoveryCodesLeft(UUID accountId) {
        return database.sql("select count(*) from recovery_code where account_id = ?")
                .param(accountId)
                .query(Integer.class)
                .single();
    }

    /** The code proves that the app has the secret. Returns the recovery codes. */
    List<String> set(Account account, Totp totp, String typedCode) {
        InvalidInput.unless(!isSet(account.id), "second-factor-set");
        long step = totp.stepOf(fold(typedCode), clock.instant()).orElseThrow(() -> new InvalidInput("code-wrong"));
        database.sql("insert into second_factor values (?, ?, ?)")
                .params(account.id, totp.secret(), step)
                .update();
        audit.record(account.ownAct(AccountAction.SECOND_FACTOR_SET));
        return replaceRecoveryCodes(account);
    }

    List<String> replaceRecoveryCodes(Account account) {
        database.sql("delete from recovery_code where account_id = ?")
                .param(account.id)
                .update();
        List<String> codes =
                Stream.generate(() -> Secrets.code(4)).limit(RECOVERY_CODES).toList();
        for (String code : codes) {
            database.sql("insert into recovery_code values (?, ?)")
                    .params(account.id, hash(account, fold(code)))
                    .update();
        }
        return codes;
    }

    /** Whether it was the app's code or a recovery code. Either works once. */
    boolean spend(Account account, String typed) {
        String code = fold(typed);
        return guesses.attempt(
                () -> spendAppCode(account, code) || spendRecoveryCode(account, code),
                Guesses.Counter.secondFactor(account.id));
    }

    /** Whether there was one. */
    boolean remove(Actor actor, Account account) {
        boolean removed = database.sql("delete from second_factor where account_id = ?")
                        .param(account.id)
                        .update()
                > 0;
        if (removed) {
            audit.record(account.act(actor, AccountAction.SECOND_FACTOR_REMOVED));
        }
        return removed;
    }

    private boolean spendAppCode(Account account, String code) {
        return totpOf(account.id)
                .flatMap(totp -> totp.stepOf(code, clock.instant()))
                .filter(step ->
                        database.sql("update second_factor set last_step = ? where account_id = ? and last_step < ?")
                                        .params(step, account.id, step)
                                        .update()
                                > 0)
                .isPresent();
    }

    private boolean spendRecoveryCode(Account account, String code) {
        boolean spent = database.sql("delete from recovery_code where account_id = ? and code_hash = ?")
                        .params(account.id, hash(account, code))
                        .update()
                > 0;
        if (spent) {
            audit.record(account.ownAct(AccountAction.RECOVERY_CODE_USED));
        }
        return spent;
    }

    private Optional<Totp> totpOf(UUID accountId) {
        return database.sql("select secret from second_factor where account_id = ?")
                .param(accountId)
                .query(String.class)
                .optional()
                .map(Totp::new);
    }

    private static String hash(Account account, String foldedCode) {
        return Secrets.hash(account.id + foldedCode);
    }

    /** Full-width digits, small letters, spaces and dashes are all let pass. */
    private static String fold(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[\\s\\p{Pd}ー]", "");
    }
}
