package org.tsutae.sync;

import org.tsutae.consent.Consent;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tsutae.protocol.Json;

/** Agents and servers are upgraded at different times, so version 1 of each message keeps this form. */
class MessagesTest {
    private static final UUID ID = new UUID(0, 1);

    @Test
    void pairing() {
        assertForm(new Pairing.Request(1, "ABCD2345", ID, "Laptop", "0.1.0"), """
                {"version":1,"code":"ABCD2345","agentId":"00000000-0000-0000-0000-000000000001",\
                "deviceName":"Laptop","agentVersion":"0.1.0"}""");
        assertForm(new Pairing.Grant(1, ID, "secret", new Home(1, ID, "見本 太郎", "ja", "Example Clinic", Instant.EPOCH, List.of(), Consent.NONE, List.of(), false)), """
                {"version":1,"deviceId":"00000000-0000-0000-0000-000000000001","token":"secret",\
                "home":{"version":1,"patientId":"00000000-0000-0000-0000-000000000001","patientName":"見本 太郎",\
                "language":"ja","siteName":"Example Clinic"}}""");
    }

    @Test
    void refusals() {
        assertThat(Arrays.stream(Pairing.Refusal.values())
                        .map(refusal -> refusal.problemType().toString()))
                .contains(
                        "urn:tsutae:pairing:unknown-code",
                        "urn:tsutae:pairing:expired-code",
                        "urn:tsutae:pairing:used-code",
                        "urn:tsutae:pairing:other-patient",
                        "urn:tsutae:pairing:too-many-tries");
    }

    @Test
    void checkIn() {
        assertForm(new CheckIn(1, Instant.parse("2026-01-02T03:04:05Z"), 7, "0.1.0"), """
                {"version":1,"agentTime":"2026-01-02T03:04:05Z","backlog":7,"agentVersion":"0.1.0"}""");
    }

    @Test
    void delivery() {
        assertForm(new Delivery.Batch(1, List.of(Json.tree(Map.of("not", "an entry")))), """
                {"version":1,"entries":[{"not":"an entry"}]}""");
        assertForm(
                new Delivery.Receipts(
                        1,
                        List.of(
                                new Delivery.Receipt(Delivery.Status.STORED, null),
                                new Delivery.Receipt(Delivery.Status.CONFLICT, "differs"),
                                new Delivery.Receipt(Delivery.Status.REFUSED, "unreadable"))),
                """
                {"version":1,"receipts":[{"status":"STORED"},{"status":"CONFLICT","reason":"differs"},\
                {"status":"REFUSED","reason":"unreadable"}]}""");
    }

    private static void assertForm(Object message, String json) {
        assertThat(Json.write(message)).isEqualTo(json);
        assertThat(Json.read(json, message.getClass())).isEqualTo(message);
    }
}
