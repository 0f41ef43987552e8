package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tsutae.sync.Delivery.Status.CONFLICT;
import static org.tsutae.sync.Delivery.Status.REFUSED;
import static org.tsutae.sync.Delivery.Status.STORED;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SignalEvent.SamplesRecorded;
import org.tsutae.sessionlog.WordEvent.GroupsClosed;
import org.tsutae.sessionlog.WordEvent.KeyFound;
import org.tsutae.sync.Delivery;
import org.tsutae.sync.Sync;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

class IntakeTest {
    private final Clinic clinic = Clinic.shared();
    private Bedside home;

    @BeforeEach
    void pair() throws Exception {
        home = new Bedside(clinic.north);
    }

    @Test
    void shuffledRepeatedAndRacingDeliveriesGiveOneWholeSession() throws Exception {
        Script script = Script.medaka();
        var seeds = new AtomicInteger();
        Clinic.race(4, () -> {
            List<LogEntry> shuffled = new ArrayList<>(script.entries);
            Collections.shuffle(shuffled, new Random(seeds.incrementAndGet()));
            for (int from = 0; from < shuffled.size(); from += 7) {
                assertThat(home.deliver(shuffled.subList(from, Math.min(from + 9, shuffled.size()))))
                        .containsOnly(STORED);
            }
            return home.put(script.blobs.get(0));
        });
        home.upload(script);

        JsonNode session = session(script);
        assertThat(session.get("whole").asBoolean()).isTrue();
        assertThat(session.get("entryCount").asInt()).isEqualTo(script.entries.size());
        assertThat(session.get("questionCount").asInt()).isEqualTo(script.questions.size());
        assertThat(session.get("conflicts").asInt()).isZero();
        assertThat(session.get("words")).hasSize(1);
        assertThat(session.get("entries").valueStream().map(entry -> Json.read(entry, LogEntry.class)))
                .containsExactlyElementsOf(script.entries);
    }

    @Test
    void aSessionIsWholeOnlyWithItsEndEveryEntryAndEveryBlob() throws Exception {
        byte[] chunk = {1, 2, 3};
        for (int withheld = 0; withheld < 4; withheld++) {
            Script script =
                    new Script().add(new SamplesRecorded(Sha256.of(chunk))).end();
            home = new Bedside(clinic.north);
            List<LogEntry> some = new ArrayList<>(script.entries);
            if (withheld < some.size()) {
                some.remove(withheld);
                home.put(chunk);
            }
            home.deliver(some);
            assertThat(session(script).get("whole").asBoolean())
                    .as("without part %d", withheld)
                    .isFalse();
            assertThat(page(script)).containsAnyOf("missing: 1", "Its end has not arrived");

            home.put(chunk);
            home.deliver(script.entries);
            assertThat(session(script).get("whole").asBoolean()).isTrue();
        }
    }

    @Test
    void otherContentUnderAnIdOrASequenceNumberIsKeptAndShownButChangesNothing() throws Exception {
        Script script = new Script().add(new KeyFound("E,A,A"));
        home.upload(script);
        ObjectNode sameId = tree(script.entries.get(1)).put("sequence", 3);
        LogEntry samePlace = LogEntry.of(script.id, 2, Instant.now(), 0, new KeyFound("O,O,O"));

        assertThat(home.deliver(List.of(sameId, samePlace, samePlace, script.entries.get(1))))
                .containsExactly(CONFLICT, CONFLICT, CONFLICT, STORED);
        assertThat(session(script).get("entries")).hasSize(2);
        assertThat(session(script).get("conflictingEntries")).hasSize(2);
        assertThat(page(script))
                .contains("Conflicts: 2", "O,O,O", "spell E,A,A")
                .doesNotContain("spell O,O,O");
    }

    @Test
    void aBadEntryIsRefusedAloneAndAnUnknownOneIsKept() throws Exception {
        Script script = new Script().add(new GroupsClosed()).end();
        LogEntry second = script.entries.get(1);

        assertThat(home.deliver(List.of(
                        script.entries.get(0),
                        "not an entry",
                        NullNode.getInstance(),
                        tree(second).put("sequence", 0),
                        tree(second).put("sequence", Integer.MAX_VALUE),
                        tree(second).put("at", "yesterday"),
                        tree(second).put("id", "x"),
                        tree(second).without("data"),
                        tree(second).put("padding", "x".repeat(Sync.MAX_ENTRY_BYTES)),
                        tree(second).put("type", "from-the-future").put("novelty", 42),
                        script.entries.get(2))))
                .containsExactly(
                        STORED, REFUSED, REFUSED, REFUSED, REFUSED, REFUSED, REFUSED, REFUSED, REFUSED, STORED, STORED);
        assertThat(session(script).at("/entries/1/novelty").asInt()).isEqualTo(42);
        assertThat(page(script)).contains("Unreadable: 1", "from-the-future");
    }

    @Test
    void limitsAndBadMessagesAreRefusedWithTheirCause() throws Exception {
        String token = home.grant.token();
        List<JsonNode> many = Collections.nCopies(Sync.MAX_BATCH_ENTRIES + 1, Json.tree(1));

        home.post(Sync.ENTRIES, Json.write(new Delivery.Batch(Sync.VERSION, many)))
                .assertProblem(413);
        home.post(Sync.ENTRIES, Json.write(new Delivery.Batch(Sync.VERSION + 1, List.of())))
                .assertProblem(400);
        home.post(Sync.ENTRIES, "[".repeat(10_000)).assertProblem(400);
        home.post(Sync.ENTRIES, "").assertProblem(400);
        home.post(Sync.PAIRINGS, " ".repeat(10_000)).assertProblem(413);
        home.line.call("PUT", Sync.BLOBS + "not-a-hash", token, new byte[1]).assertProblem(400);
        home.line
                .call("PUT", Sync.BLOBS + Sha256.of(new byte[1]), token, new byte[2])
                .assertProblem(422);
        home.line
                .api(Sync.BLOBS + home.put(new byte[Sync.MAX_BLOB_BYTES]), token)
                .assertProblem(405);
    }

    @Test
    void aBodyOfUnstatedLengthIsCutOffAtTheLimit() throws Exception {
        byte[] blob = new byte[Sync.MAX_BLOB_BYTES + 1];

        home.line
                .send(home.line
                        .to(Sync.BLOBS + Sha256.of(blob))
                        .header("Authorization", "Bearer " + home.grant.token())
                        .PUT(HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(blob))))
                .assertProblem(413);
    }

    private static ObjectNode tree(LogEntry entry) {
        return (ObjectNode) Json.tree(entry);
    }

    private JsonNode session(Script script) throws Exception {
        return clinic.north.api("/api/v1/sessions/" + script.id).json();
    }

    private String page(Script script) throws Exception {
        return clinic.north.client().open("/sessions/" + script.id).text();
    }
}
