package org.tsutae.server.account;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;
import org.springframework.security.crypto.password.DelegatingPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;
import org.tsutae.server.secret.Secrets;
import org.tsutae.server.text.InvalidInput;

/** Hashes passwords and checks them. */
@Component
class Passwords {
    private static final int MIN_LENGTH = 12;
    private static final int MAX_LENGTH = 200;

    private final PasswordEncoder encoder;
    private final String decoy;
    private final Guesses guesses;

    Passwords(Argon2PasswordEncoder argon2, Guesses guesses) {
        // Each hash names its scheme, so that another can follow.
        this.encoder = new DelegatingPasswordEncoder("argon2", Map.of("argon2", argon2));
        this.decoy = hash(Secrets.token());
        this.guesses = guesses;
    }

    final String hash(String chosen) {
        InvalidInput.unless(chosen.length() >= MIN_LENGTH && isPossible(chosen), "password");
        return Objects.requireNonNull(encoder.encode(chosen));
    }

    /** Takes as long for no account as for a real one. */
    boolean matches(@Nullable Account account, String typed) {
        Account usable = account != null && account.enabled() ? account : null;
        return isPossible(typed)
                && encoder.matches(typed, usable == null ? decoy : usable.passwordHash)
                && usable != null;
    }

    /** For someone who is signed in already. */
    void confirm(Account account, String typed) {
        InvalidInput.unless(
                guesses.attempt(() -> matches(account, typed), Guesses.Counter.confirming(account.id)),
                "password-wrong");
    }

    private static boolean isPossible(String password) {
        return password.length() <= MAX_LENGTH;
    }
}
