package org.tsutae.server.account;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordCostTest {
    @Test
    void aHashTakesNineteenMebibytesAndTwoPasses() {
        assertThat(new PasswordCost().argon2().encode("a long enough password"))
                .startsWith("$argon2id$v=19$m=19456,t=2,p=1$");
    }
}
