package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.TrialRecorded;
import org.tsutae.sessionlog.SignalEvent.ModelAdopted;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sync.Delivery;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.NullNode;
import tools.jackson.databind.node.ObjectNode;

/** A paired home may be faulty. Whatever it sends, its batch is answered and every page still opens. */
class MalformedUploadTest {
    private static final List<Object> ODD_VALUES = List.of(
            -1,
            0,
            Integer.MAX_VALUE,
            Integer.MIN_VALUE,
            Long.MIN_VALUE,
            1e308,
            new BigDecimal("1e999"),
            "NaN",
            "",
            "nul\0 half\ud800 <script>${7*7}__${1}__{0}'",
            "長".repeat(15_000),
            "+1000000000-12-31T23:59:59Z",
            "-1000000000-01-01T00:00:00Z",
            List.of(),
            NullNode.getInstance());

    /** Few enough that the longest odd values stay within a message's size. */
    private static final int BATCH = 15;

    private final Clinic clinic = Clinic.shared();

    @Test
    void noOddValueInAnyFieldBreaksAnything() throws Exception {
        Bedside home = new Bedside(clinic.north);
        Script sound = Script.medaka();
        home.upload(sound);
        Random random = new Random(1);
        for (int round = 0; round < 2 * ODD_VALUES.size(); round++) {
            String id = UUID.randomUUID().toString();
            List<ObjectNode> entries = new ArrayList<>();
            for (LogEntry original : sound.entries) {
                ObjectNode entry = (ObjectNode) Json.tree(original);
                entry.put("id", UUID.randomUUID().toString()).put("sessionId", id);
                if (original.sequence() != 2) {
                    spoil(entry, Json.tree(ODD_VALUES.get(round % ODD_VALUES.size())), random);
                }
                entries.add(entry);
            }
            for (int from = 0; from < entries.size(); from += BATCH) {
                List<ObjectNode> batch = entries.subList(from, Math.min(entries.size(), from + BATCH));
                assertThat(home.deliver(batch)).isEqualTo(home.deliver(batch)).doesNotContain(Delivery.Status.CONFLICT);
            }
            assertEverythingOpens(home, id);
        }
    }

    @Test
    void oddTextAndDatesAreKeptAsTheyCame() throws Exception {
        Bedside home = new Bedside(clinic.north);
        String odd = "nul\0 half\ud800 <script>";
        Script script = new Script(Instant.MIN, Source.Kind.DEVICE)
                .add(Script.accepted(UUID.randomUUID(), new Candidate(odd, "長".repeat(15_000)), 7, 8, 1));
        home.upload(script);
        assertThat(home.checkIn(Instant.MAX, Integer.MIN_VALUE).status()).isEqualTo(200);

        assertEverythingOpens(home, script.id.toString());
        assertThat(clinic.north
                        .api("/api/v1/sessions/" + script.id)
                        .json()
                        .at("/entries/1/data/word/text")
                        .asString())
                .isEqualTo(odd);
    }

    @Test
    void impossibleCountsGetNoCredibility() throws Exception {
        Bedside home = new Bedside(clinic.north);
        Script script = new Script().add(Script.accepted(UUID.randomUUID(), new Candidate("water", "water"), 9, 8, 1));

        assertThat(clinic.north.client().open(home.upload(script)).text())
                .contains("counts cannot be right")
                .doesNotContain("Credibility");
        assertThat(clinic.north.client().open(home.patient).text()).contains("counts cannot be right");
    }

    @Test
    void junkInPlaceOfAChunkOrAModelIsSaidToBeUnreadable() throws Exception {
        Bedside home = new Bedside(clinic.north);
        Script script = new Script();
        Sha256 junk = script.keep("junk".getBytes(StandardCharsets.UTF_8));
        UUID question = script.add(new ModelAdopted(junk, Instant.MAX)).asked(Question.Purpose.FREE, "Well?", null);
        String page = home.upload(script.add(new TrialRecorded(question, List.of(junk), 12, 12, 12, null)));

        assertThat(clinic.north.client().open(page).text()).contains("This model has not arrived or cannot be read");
        assertThat(clinic.north.client().get(page + "/waves/" + question).status())
                .isEqualTo(404);
    }

    private void assertEverythingOpens(Bedside home, String sessionId) throws Exception {
        Client clinician = clinic.north.client();
        clinician.open("/patients");
        clinician.open(home.patient);
        Document page = clinician.open("/sessions/" + sessionId).page();
        assertThat(page.select("script:not([src])")).isEmpty();
        for (String waves : page.select("[data-waves]").eachAttr("data-waves")) {
            assertThat(clinician.send(clinician.to(waves)).status()).isIn(200, 404);
        }
        assertThat(clinic.north.api("/api/v1/sessions").json().has("items")).isTrue();
        assertThat(clinic.north.api("/api/v1/sessions/" + sessionId).json().has("entries"))
                .isTrue();
    }

    /** Replaces one value, at any depth and mostly within the event's data. */
    private static void spoil(JsonNode node, JsonNode odd, Random random) {
        if (node instanceof ObjectNode object) {
            List<String> names = List.copyOf(object.propertyNames());
            String name =
                    object.has("data") && random.nextInt(4) > 0 ? "data" : names.get(random.nextInt(names.size()));
            if (object.get(name).isEmpty()) {
                object.set(name, odd);
            } else {
                spoil(object.get(name), odd, random);
            }
        } else if (node instanceof ArrayNode array) {
            int index = random.nextInt(array.size());
            if (array.get(index).isEmpty()) {
                array.set(index, odd);
            } else {
                spoil(array.get(index), odd, random);
            }
        }
    }
}
