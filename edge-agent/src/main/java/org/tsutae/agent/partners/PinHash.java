package org.tsutae.agent.partners;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** A PIN as it is stored. It names its own algorithm and cost, so that either can be raised later. */
record PinHash(String algorithm, int iterations, String saltHex, String hashHex) {
    private static final String ALGORITHM = "PBKDF2WithHmacSHA256";
    // No cost saves four digits from someone who holds the folder, so this one is chosen not to keep a partner waiting.
    private static final int ITERATIONS = 100_000;
    private static final int SALT_BYTES = 16;
    private static final int HASH_BITS = 256;
    private static final HexFormat HEX = HexFormat.of();

    static PinHash of(String pin, SecureRandom random) {
        byte[] salt = new byte[SALT_BYTES];
        random.nextBytes(salt);
        return new PinHash(
                ALGORITHM, ITERATIONS, HEX.formatHex(salt), HEX.formatHex(derive(ALGORITHM, ITERATIONS, salt, pin)));
    }

    boolean matches(String pin) {
        return MessageDigest.isEqual(HEX.parseHex(hashHex), derive(algorithm, iterations, HEX.parseHex(saltHex), pin));
    }

    private static byte[] derive(String algorithm, int iterations, byte[] salt, String pin) {
        try {
            return SecretKeyFactory.getInstance(algorithm)
                    .generateSecret(new PBEKeySpec(pin.toCharArray(), salt, iterations, HASH_BITS))
                    .getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java runtime lacks " + algorithm, e);
        }
    }
}
