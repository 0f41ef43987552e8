package org.tsutae.server.tls;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Objects;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.pem.PemContent;
import org.springframework.boot.ssl.pem.PemSslStore;
import org.springframework.boot.ssl.pem.PemSslStoreBundle;
import org.tsutae.disk.DurableFiles;
import org.tsutae.sync.PairingLink;

/** The private key and the certificates that HTTPS presents. */
public final class ServerIdentity {
    private static final String ALIAS = "server";

    private final PrivateKey key;
    private final List<X509Certificate> chain;
    private final boolean selfMade;

    private ServerIdentity(PrivateKey key, List<X509Certificate> chain, boolean selfMade) {
        this.key = key;
        this.chain = chain;
        this.selfMade = selfMade;
    }

    /** The key is made once and kept, because homes pin it. The certificate is made again when the host changes. */
    public static ServerIdentity keptIn(Path folder, String host) throws IOException {
        Path keyFile = DurableFiles.createFolders(folder).resolve("private-key.pem");
        Path certificateFile = folder.resolve("certificate.pem");
        try {
            if (!Files.exists(keyFile)) {
                KeyPair pair = SelfSigned.newKey();
                DurableFiles.write(certificateFile, SelfSigned.certificatePem(pair, host));
                DurableFiles.write(keyFile, SelfSigned.privateKeyPem(pair));
            }
            ServerIdentity kept = read(certificateFile, keyFile, true);
            if (SelfSigned.serves(kept.chain.get(0), host)) {
                return kept;
            }
            KeyPair pair = new KeyPair(kept.chain.get(0).getPublicKey(), kept.key);
            DurableFiles.write(certificateFile, SelfSigned.certificatePem(pair, host));
            return read(certificateFile, keyFile, true);
        } catch (GeneralSecurityException e) {
            throw new IOException("cannot make a certificate for " + host + ": " + e.getMessage(), e);
        }
    }

    /** A certificate from an authority, in PEM files. */
    public static ServerIdentity issued(Path certificateFile, Path keyFile) throws IOException {
        return read(certificateFile, keyFile, false);
    }

    /** An authority's certificate is not pinned, since renewing it often changes the key. */
    public PublicAddress at(URI url) {
        return new PublicAddress(
                url, selfMade ? PairingLink.fingerprint(chain.get(0).getPublicKey()) : null);
    }

    public SslBundle bundle() {
        return SslBundle.of(new PemSslStoreBundle(PemSslStore.of(chain, key).withAlias(ALIAS), null));
    }

    private static ServerIdentity read(Path certificateFile, Path keyFile, boolean selfMade) throws IOException {
        for (Path file : List.of(certificateFile, keyFile)) {
            if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
                throw new IOException("cannot read " + file);
            }
        }
        try {
            List<X509Certificate> chain = PemContent.load(certificateFile).getCertificates();
            PrivateKey key = Objects.requireNonNull(PemContent.load(keyFile).getPrivateKey());
            if (!belongTogether(key, chain.get(0).getPublicKey())) {
                throw new IOException(keyFile + " is not the key of " + certificateFile);
            }
            return new ServerIdentity(key, chain, selfMade);
        } catch (GeneralSecurityException | IllegalStateException e) {
            throw new IOException(
                    certificateFile + " and " + keyFile + " must be a PEM certificate and its unencrypted key", e);
        }
    }

    private static boolean belongTogether(PrivateKey key, PublicKey publicKey) throws GeneralSecurityException {
        Signature signature = Signature.getInstance(
                switch (key.getAlgorithm()) {
                    case "EC" -> "SHA256withECDSA";
                    case "RSA" -> "SHA256withRSA";
                    default -> key.getAlgorithm();
                });
        signature.initSign(key);
        byte[] signed = signature.sign();
        signature.initVerify(publicKey);
        return signature.verify(signed);
    }
}
