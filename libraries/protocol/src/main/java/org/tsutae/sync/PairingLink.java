package org.tsutae.sync;

import java.net.URI;
import java.net.URISyntaxException;
import java.security.PublicKey;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.protocol.Sha256;

/**
 * All that a home needs to pair, as one line to paste: {@code https://host:port/pair#code=…&key=…}.
 *
 * @param key the fingerprint of the server's public key; without it the system's roots must vouch for the server
 */
public record PairingLink(URI server, String code, @Nullable Sha256 key) {
    private static final Pattern LINK =
            Pattern.compile("(?<server>[^#]+?)/pair#code=(?<code>[^&]+)(?:&key=(?<key>.*))?", Pattern.CASE_INSENSITIVE);

    /** From the three parts as people type them: any case, full-width, with spaces, dashes or colons. */
    public static PairingLink of(String server, String code, String key) {
        String plainCode = normaliseCode(code);
        if (!plainCode.matches("[0-9A-Z]{4,32}")) {
            throw new ProtocolException("the pairing code is letters and digits, as the clinic gave it");
        }
        String plainKey = compact(key).replaceAll("[:-]", "").toLowerCase(Locale.ROOT);
        return new PairingLink(address(compact(server)), plainCode, plainKey.isEmpty() ? null : new Sha256(plainKey));
    }

    public static PairingLink parse(String link) {
        Matcher parts = LINK.matcher(compact(link));
        if (!parts.matches()) {
            throw new ProtocolException("a pairing link looks like https://server/pair#code=ABCD-EFGH");
        }
        return of(parts.group("server"), parts.group("code"), Objects.requireNonNullElse(parts.group("key"), ""));
    }

    public static String normaliseCode(String typed) {
        return compact(typed).replace("-", "").toUpperCase(Locale.ROOT);
    }

    /** Of the key and not of the certificate, so that a certificate can be renewed without visiting every home. */
    public static Sha256 fingerprint(PublicKey key) {
        return Sha256.of(key.getEncoded());
    }

    @Override
    public String toString() {
        return server + "/pair#code=" + code + (key == null ? "" : "&key=" + key);
    }

    private static String compact(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC).replaceAll("\\s", "");
    }

    private static URI address(String typed) {
        try {
            URI address = new URI((typed.contains("://") ? typed : "https://" + typed).replaceAll("/+$", ""));
            if (!"https".equalsIgnoreCase(address.getScheme())) {
                throw new ProtocolException("the server's address must start with https://");
            }
            if (address.getHost() != null
                    && address.getPort() <= 0xFFFF
                    && address.getUserInfo() == null
                    && address.getQuery() == null
                    && address.getFragment() == null) {
                return address;
            }
        } catch (URISyntaxException e) {
            throw new ProtocolException("the server's address cannot be read: " + e.getReason());
        }
        throw new ProtocolException("the server's address looks like https://clinic.example:8443");
    }
}
