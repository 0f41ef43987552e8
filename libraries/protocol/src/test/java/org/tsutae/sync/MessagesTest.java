package org.tsutae.sync;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tsutae.consent.Consent;
import org.tsutae.consent.ConsentModule;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sessionlog.StudySession;

/** Agents and servers are upgraded at different times, so version 1 of each message keeps this form. */
class MessagesTest {
    private static final UUID ID = new UUID(0, 1);

    @Test
    void pairing() {
        assertForm(new Pairing.Request(1, "ABCD2345", ID, "Laptop", "0.1.0"), """
                {"version":1,"code":"ABCD2345","agentId":"00000000-0000-0000-0000-000000000001",\
                "deviceName":"Laptop","agentVersion":"0.1.0"}""");
        assertForm(
                new Pairing.Grant(
                        1,
                        ID,
                        "secret",
                        new Home(
                                1,
                                ID,
                                "見本 太郎",
                                "ja",
                                "Example Clinic",
                                Instant.EPOCH,
                                List.of(),
                                Consent.NONE,
                                List.of(),
                                false,
                                null,
                                null)),
                """
                {"version":1,"deviceId":"00000000-0000-0000-0000-000000000001","token":"secret",\
                "home":{"version":1,"patientId":"00000000-0000-0000-0000-000000000001","patientName":"見本 太郎",\
                "language":"ja","siteName":"Example Clinic","issuedAt":"1970-01-01T00:00:00Z","partners":[],\
                "care":{"spans":[]},"studies":[],"rotateToken":false}}""");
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

    @Test
    void homeWithConsentAndAStudy() {
        Instant end = Instant.parse("2026-01-02T03:04:05Z");
        Consent care = new Consent(List.of(new Consent.Span(ConsentModule.CARE_SHARING, null, null)));
        Consent withdrawn = new Consent(List.of(new Consent.Span(
                ConsentModule.STUDY_PARTICIPATION, Instant.EPOCH, new Consent.End(end, Consent.Ending.WITHDRAWN))));
        StudyProtocol protocol =
                new StudyProtocol(2, List.of(new StudyProtocol.Method("nirs", "paper", Map.of("cost", 10.0))), 60, 3);
        StudyTerms terms = new StudyTerms(ID, "Words", protocol, withdrawn, end, StudyTerms.Obstacle.NO_CONSENT);
        assertForm(
                new Home(
                        1,
                        ID,
                        "A",
                        "en",
                        "B",
                        end,
                        List.of(new Partner(ID, "C")),
                        care,
                        List.of(terms),
                        true,
                        null,
                        null),
                """
                {"version":1,"patientId":"00000000-0000-0000-0000-000000000001","patientName":"A","language":"en",\
                "siteName":"B","issuedAt":"2026-01-02T03:04:05Z",\
                "partners":[{"id":"00000000-0000-0000-0000-000000000001","name":"C"}],\
                "care":{"spans":[{"module":"CARE_SHARING"}]},\
                "studies":[{"studyId":"00000000-0000-0000-0000-000000000001","title":"Words",\
                "protocol":{"version":2,"methods":[{"channel":"nirs","name":"paper","parameters":{"cost":10.0}}],\
                "timeLimitMinutes":60,"sessionsPerWeek":3},\
                "consent":{"spans":[{"module":"STUDY_PARTICIPATION","from":"1970-01-01T00:00:00Z",\
                "end":{"at":"2026-01-02T03:04:05Z","why":"WITHDRAWN"}}]},\
                "approvedUntil":"2026-01-02T03:04:05Z","obstacle":"NO_CONSENT"}],"rotateToken":true}""");
    }

    @Test
    void studySession() {
        assertForm(new StudySession(ID, "Words", 2, Instant.EPOCH, Map.of("cost", 10.0)), """
                {"studyId":"00000000-0000-0000-0000-000000000001","title":"Words","protocolVersion":2,\
                "termsIssuedAt":"1970-01-01T00:00:00Z","parameters":{"cost":10.0}}""");
    }

    @Test
    void rotationKeepsItsTokenOutOfLogs() {
        assertForm(new Rotation(1, "00ff"), """
                {"version":1,"token":"00ff"}""");
        assertThat(new Rotation(1, "00ff").toString()).doesNotContain("00ff");
    }

    @Test
    void vocabulary() {
        assertForm(
                new Vocabulary.Request(1, "r1", List.of(new Vocabulary.Addition(ID, "ja", "花子", "はなこ", List.of()))),
                """
                {"version":1,"revision":"r1","additions":[{"id":"00000000-0000-0000-0000-000000000001",\
                "language":"ja","text":"花子","reading":"はなこ","topics":[]}]}""");
        assertForm(
                new Vocabulary.Reply(
                        1,
                        List.of(new Delivery.Receipt(Delivery.Status.NOT_COVERED, null)),
                        "r2",
                        List.of(new Vocabulary.Entry("en", "Rex", "rex", 1, List.of("animal"), true))),
                """
                {"version":1,"receipts":[{"status":"NOT_COVERED"}],"revision":"r2","entries":[{"language":"en",\
                "text":"Rex","reading":"rex","weight":1.0,"topics":["animal"],"personal":true}]}""");
        assertForm(new Vocabulary.Reply(1, List.of(), "r2", null), """
                {"version":1,"receipts":[],"revision":"r2"}""");
    }

    private static void assertForm(Object message, String json) {
        assertThat(Json.write(message)).isEqualTo(json);
        assertThat(Json.read(json, message.getClass())).isEqualTo(message);
    }
}
