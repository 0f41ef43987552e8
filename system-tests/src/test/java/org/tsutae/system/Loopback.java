package org.tsutae.system;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.security.cert.CertificateException;
import java.util.Set;

/** Asks whether a program under test has begun to serve. */
final class Loopback {
    private static final int TIMEOUT_MILLIS = 5_000;

    private Loopback() {}

    static boolean answers(URI page) {
        if (!Set.of("localhost", "127.0.0.1").contains(page.getHost())) {
            throw new IllegalArgumentException("tests reach only loopback, not " + page);
        }
        try {
            HttpURLConnection call = (HttpURLConnection) page.toURL().openConnection(Proxy.NO_PROXY);
            call.setInstanceFollowRedirects(false);
            call.setConnectTimeout(TIMEOUT_MILLIS);
            call.setReadTimeout(TIMEOUT_MILLIS);
            try {
                return call.getResponseCode() < 500;
            } finally {
                call.disconnect();
            }
        } catch (IOException e) {
            // A server that shows its self-made certificate is up, and need not be trusted for that.
            return e.getCause() instanceof CertificateException;
        }
    }
}
