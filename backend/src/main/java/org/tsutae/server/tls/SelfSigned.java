package org.tsutae.server.tls;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.cert.jcajce.JcaX509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.openssl.jcajce.JcaPEMWriter;
import org.bouncycastle.openssl.jcajce.JcaPKCS8Generator;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.IPAddress;

/** Makes the key and the certificate of a server that has none from an authority. */
final class SelfSigned {
    private static final Duration LIFE = Duration.ofDays(20 * 365);
    private static final Duration RENEWAL_MARGIN = Duration.ofDays(365);

    private SelfSigned() {}

    static KeyPair newKey() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(new ECGenParameterSpec("secp256r1"));
        return generator.generateKeyPair();
    }

    static String privateKeyPem(KeyPair pair) throws IOException {
        return pem(new JcaPKCS8Generator(pair.getPrivate(), null));
    }

    static String certificatePem(KeyPair pair, String host) throws IOException, GeneralSecurityException {
        X500Name subject = new X500Name("CN=Tsutae server");
        // Back-dated, for homes whose clocks are slow.
        Instant from = Instant.now().minus(Duration.ofDays(2));
        GeneralName[] names = Stream.of(host, "localhost", "127.0.0.1")
                .map(SelfSigned::nameOf)
                .distinct()
                .toArray(GeneralName[]::new);
        try {
            return pem(new JcaX509v3CertificateBuilder(
                            subject,
                            new BigInteger(127, new SecureRandom()).add(BigInteger.ONE),
                            Date.from(from),
                            Date.from(from.plus(LIFE)),
                            subject,
                            pair.getPublic())
                    .addExtension(Extension.subjectAlternativeName, false, new GeneralNames(names))
                    .addExtension(
                            Extension.extendedKeyUsage, false, new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth))
                    .build(new JcaContentSignerBuilder("SHA256withECDSA").build(pair.getPrivate())));
        } catch (OperatorCreationException e) {
            throw new GeneralSecurityException(e);
        }
    }

    static boolean serves(X509Certificate certificate, String host) throws GeneralSecurityException {
        GeneralNames names = GeneralNames.fromExtensions(
                new JcaX509CertificateHolder(certificate).getExtensions(), Extension.subjectAlternativeName);
        return names != null
                && List.of(names.getNames()).contains(nameOf(host))
                && certificate.getNotAfter().toInstant().isAfter(Instant.now().plus(RENEWAL_MARGIN));
    }

    private static GeneralName nameOf(String host) {
        String bare = host.replaceAll("[\\[\\]]", "");
        boolean numeric = IPAddress.isValid(bare);
        return new GeneralName(numeric ? GeneralName.iPAddress : GeneralName.dNSName, bare);
    }

    private static String pem(Object value) throws IOException {
        StringWriter text = new StringWriter();
        try (JcaPEMWriter writer = new JcaPEMWriter(text)) {
            if (value instanceof JcaPKCS8Generator generator) {
                writer.writeObject(generator.generate());
            } else {
                writer.writeObject(value);
            }
        }
        return text.toString();
    }
}
