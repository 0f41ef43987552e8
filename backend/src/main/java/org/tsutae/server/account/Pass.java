package org.tsutae.server.account;

import java.io.Serializable;
import java.security.Principal;
import java.util.UUID;

/** What a web session holds: whose password was checked, and in which of the account's epochs. */
record Pass(UUID accountId, int epoch) implements Principal, Serializable {
    static Pass of(Account account) {
        return new Pass(account.id, account.sessionEpoch);
    }

    boolean opens(Account account) {
        return account.enabled() && equals(of(account));
    }

    @Override
    public String getName() {
        return accountId.toString();
    }
}
