package org.tsutae.server.account;

import java.util.List;
import org.tsutae.server.access.Role;

/** Accounts that the sign-in page gives away, the first of them filled in. Only the demo has them. */
public record SignInHint(List<Login> logins) {
    public SignInHint {
        logins = List.copyOf(logins);
    }

    /** One of those accounts. */
    public record Login(Role role, String username, String password) {}
}
