package org.tsutae.server.account;

import com.eatthepath.otp.TimeBasedOneTimePasswordGenerator;
import java.nio.charset.StandardCharsets;
import java.security.InvalidKeyException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;
import org.springframework.web.util.UriComponentsBuilder;

/**
 * RFC 6238 codes as authenticator apps make them: SHA-1, six digits, 30 seconds.
 *
 * @param secret in Base32
 */
record Totp(String secret) {
    private static final TimeBasedOneTimePasswordGenerator CODES = new TimeBasedOneTimePasswordGenerator();
    private static final SecureRandom RANDOM = new SecureRandom();

    static Totp fresh() {
        byte[] bits = new byte[20];
        RANDOM.nextBytes(bits);
        return new Totp(Base32.toBase32String(bits));
    }

    /** The time step whose code this is, allowing the phone's clock to be one step off. */
    Optional<Long> stepOf(String code, Instant now) {
        long seconds = CODES.getTimeStep().toSeconds();
        long current = now.getEpochSecond() / seconds;
        return Stream.of(current + 1, current, current - 1)
                .filter(step -> MessageDigest.isEqual(
                        codeAt(Instant.ofEpochSecond(step * seconds)).getBytes(StandardCharsets.UTF_8),
                        code.getBytes(StandardCharsets.UTF_8)))
                .findFirst();
    }

    /** What an app reads from the QR code. */
    String uri(String username) {
        return UriComponentsBuilder.fromUriString("otpauth://totp/Tsutae:{username}?secret={secret}&issuer=Tsutae")
                .encode()
                .buildAndExpand(username, secret)
                .toUriString();
    }

    @Override
    public String toString() {
        return "Totp";
    }

    private String codeAt(Instant time) {
        try {
            return CODES.generateOneTimePasswordString(
                    new SecretKeySpec(Base32.decode(secret), CODES.getAlgorithm()), time, Locale.ROOT);
        } catch (InvalidKeyException e) {
            throw new IllegalStateException(e);
        }
    }
}
