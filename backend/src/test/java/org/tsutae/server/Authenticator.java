package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.util.encoders.Base32;

/** A phone's app, by RFC 6238 and without the server's library. */
record Authenticator(String key, List<String> recoveryCodes) {
    /** Turns the second factor on, which spends the present code. */
    static Authenticator setUp(Client owner) throws Exception {
        String key = owner.open("/account/second-factor")
                .page()
                .select("#totp-key")
                .val()
                .replace(" ", "");
        Client.Reply reply = owner.post(
                "/account/second-factor", "currentPassword", Clinic.PASSWORD, "code", codeOf(key, Instant.now()));
        assertThat(reply.status()).as(reply.text()).isEqualTo(200);
        return new Authenticator(
                key, reply.page().select("#recovery-codes").val().lines().toList());
    }

    /** As from a phone whose clock is that far ahead. */
    String code(int secondsAhead) throws Exception {
        return codeOf(key, Instant.now().plusSeconds(secondsAhead));
    }

    private static String codeOf(String key, Instant time) throws Exception {
        Mac mac = Mac.getInstance("HmacSHA1");
        mac.init(new SecretKeySpec(Base32.decode(key), "HmacSHA1"));
        byte[] hash = mac.doFinal(
                ByteBuffer.allocate(8).putLong(time.getEpochSecond() / 30).array());
        int number = ByteBuffer.wrap(hash).getInt(hash[19] & 0xF) & Integer.MAX_VALUE;
        return String.format(Locale.ROOT, "%06d", number % 1_000_000);
    }
}
