package org.tsutae.server.audit;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.security.Signature;
import java.time.Instant;
import java.util.Base64;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;

/**
 * A signed statement that the chain had this entry. Kept outside the database, it shows a chain that was cut or rewritten.
 *
 * @param publicKey Ed25519, as Base64 of its X.509 form
 * @param signature Base64, of the UTF-8 lines {@code tsutae-audit-checkpoint}, version, entries, hash and signedAt
 */
public record Checkpoint(int version, long entries, String hash, Instant signedAt, String publicKey, String signature) {
    public static final int MAX_BYTES = 8 << 10;
    private static final int VERSION = 1;
    private static final String ALGORITHM = "Ed25519";

    /** From a file as any editor may have saved it. */
    public static Checkpoint read(byte[] file) {
        if (file.length > MAX_BYTES) {
            throw new ProtocolException("a checkpoint is at most " + MAX_BYTES + " bytes");
        }
        Checkpoint checkpoint = Json.read(file, Checkpoint.class);
        if (checkpoint.version != VERSION) {
            throw new ProtocolException(
                    "this checkpoint has version " + checkpoint.version + " and needs a newer Tsutae");
        }
        return checkpoint;
    }

    static Checkpoint sign(Head head, Instant now, KeyPair key) {
        try {
            Signature signer = Signature.getInstance(ALGORITHM);
            signer.initSign(key.getPrivate());
            signer.update(statement(head, now));
            Base64.Encoder base64 = Base64.getEncoder();
            return new Checkpoint(
                    VERSION,
                    head.sequence(),
                    head.hash(),
                    now,
                    base64.encodeToString(key.getPublic().getEncoded()),
                    base64.encodeToString(signer.sign()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("cannot sign a checkpoint", e);
        }
    }

    /** By the key that the caller trusts, never by the one that the checkpoint names. */
    boolean isSignedBy(PublicKey trusted) {
        try {
            Signature verifier = Signature.getInstance(ALGORITHM);
            verifier.initVerify(trusted);
            verifier.update(statement(head(), signedAt));
            return verifier.verify(Base64.getDecoder().decode(signature));
        } catch (GeneralSecurityException | IllegalArgumentException malformed) {
            return false;
        }
    }

    Head head() {
        return new Head(entries, hash);
    }

    private static byte[] statement(Head head, Instant signedAt) {
        return String.join(
                        "\n",
                        "tsutae-audit-checkpoint",
                        String.valueOf(VERSION),
                        String.valueOf(head.sequence()),
                        head.hash(),
                        signedAt.toString())
                .getBytes(StandardCharsets.UTF_8);
    }
}
