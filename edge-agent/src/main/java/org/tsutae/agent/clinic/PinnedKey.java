package org.tsutae.agent.clinic;

import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509ExtendedTrustManager;
import org.tsutae.protocol.Sha256;
import org.tsutae.sync.PairingLink;

/**
 * Trusts the one server that holds the key named in the pairing link. The handshake proves possession of the leaf's key
 * and of no other in the chain. Names and dates add nothing to that proof, and a home's clock may be wrong.
 */
final class PinnedKey extends X509ExtendedTrustManager {
    private final Sha256 fingerprint;

    private PinnedKey(Sha256 fingerprint) {
        this.fingerprint = fingerprint;
    }

    static final class Mismatch extends CertificateException {
        private static final long serialVersionUID = 1L;

        Mismatch() {
            super("the server's key is not the one in the pairing link");
        }
    }

    static SSLContext context(Sha256 fingerprint) throws GeneralSecurityException {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, new TrustManager[] {new PinnedKey(fingerprint)}, null);
        return context;
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        if (chain.length == 0
                || !PairingLink.fingerprint(chain[0].getPublicKey()).equals(fingerprint)) {
            throw new Mismatch();
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType, Socket socket)
            throws CertificateException {
        checkServerTrusted(chain, authType);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
            throws CertificateException {
        checkServerTrusted(chain, authType);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType) throws CertificateException {
        throw new CertificateException("the agent takes no calls");
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType, Socket socket)
            throws CertificateException {
        checkClientTrusted(chain, authType);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String authType, SSLEngine engine)
            throws CertificateException {
        checkClientTrusted(chain, authType);
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return new X509Certificate[0];
    }
}
