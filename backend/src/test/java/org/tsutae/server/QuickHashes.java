package org.tsutae.server;

import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Primary;
import org.springframework.security.crypto.argon2.Argon2PasswordEncoder;

/** The real cost would take half of these tests' time. The system tests pay it. */
@Configuration
class QuickHashes {
    @Bean
    @Primary
    Argon2PasswordEncoder quickArgon2() {
        return new Argon2PasswordEncoder(16, 32, 1, 64, 1);
    }
}
