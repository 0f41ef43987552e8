package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.tsutae.nirs.Trial;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.nirs.Waves;
import org.tsutae.protocol.Json;
import org.tsutae.recording.SampleChunk;
import org.tsutae.recording.Samples;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.WordAbandoned;
import org.tsutae.sessionlog.WordEvent.WordStarted;
import tools.jackson.databind.JsonNode;

class PagesTest {
    private static final Clinic CLINIC = Clinic.shared();
    private static final Client CLINICIAN = CLINIC.north.client();
    private static Bedside home;
    private static Script script;
    private static String session;

    @BeforeAll
    static void aWordIsSaid() throws Exception {
        home = new Bedside(CLINIC.north, "<b>Bold</b> & fictional");
        script = Script.medaka();
        session = home.upload(script);
    }

    @Test
    void theWordComesFirstWithItsAuthorAndWhatACoinWouldDo() throws Exception {
        Document page = CLINICIAN.open(session).page();

        // A coin gives 7 or more of 8 with probability 9/256, and once in two rounds with 1 - (247/256)².
        assertThat(page.selectFirst("article").text())
                .contains("目高", "Simulated", "Accepted by the partner", "7 of 8", "98.0%", "50.2", "3.5%", "6.9%");
        assertThat(page.text()).doesNotContainIgnoringCase("confirmed").contains("not an estimate", "All received");
        for (String list : List.of("/patients", home.patient)) {
            assertThat(CLINICIAN
                            .open(list)
                            .page()
                            .select("main:contains(<b>Bold</b>) :has(> a.listed-word[href=" + session + "])")
                            .text())
                    .contains("目高", "Simulated", "Accepted by the partner", "3.5%", "6.9%");
        }
    }

    @Test
    void everyQuestionShowsInOrderWithItsAnswerAndOnThePlot() throws Exception {
        Document page = CLINICIAN.open(session).page();

        assertThat(page.select(".question").eachAttr("id"))
                .isEqualTo(script.questions.stream().map(id -> "question-" + id).toList());
        assertThat(page.select(".question .outcome").eachText()).endsWith("Yes", "No", "Yes");
        assertThat(page.select(".question:contains(Is the sun cold)").text()).contains("Did not match");
        assertThat(page.select(".feature-plot g.mark")).hasSize(script.questions.size());
        assertThat(page.select(".feature-plot [data-role=ANSWER]")).hasSize(3);
    }

    @Test
    void wavesAreComputedFromTheRawChunks() throws Exception {
        List<String> addresses =
                CLINICIAN.open(session).page().select("[data-waves]").eachAttr("data-waves");
        Samples light = Samples.concat(
                script.blobs.subList(0, 2).stream().map(SampleChunk::decode).toList());
        JsonNode first = CLINICIAN.send(CLINICIAN.to(addresses.get(0))).json();

        for (int probe = 0; probe < 2; probe++) {
            assertThat(Json.read(first.get(probe), Waves.class))
                    .isEqualTo(Trial.of(light, TrialTiming.PAPER).waves(probe).orElseThrow());
        }
        JsonNode answered = CLINICIAN
                .send(CLINICIAN.to(addresses.get(addresses.size() - 1)))
                .json();
        assertThat(answered.valueStream().filter(probe -> !probe.get("windows").isEmpty()))
                .hasSize(1);
    }

    @Test
    void aWordLinksToTheOtherSessionsThatWentIntoIt() throws Exception {
        Bedside week = new Bedside(CLINIC.north);
        UUID wordId = UUID.randomUUID();
        List<Script> days = IntStream.range(0, 5)
                .mapToObj(day -> new Script(Instant.EPOCH.plus(Duration.ofDays(day)), Source.Kind.DEVICE))
                .toList();
        days.get(0).add(new WordAbandoned(UUID.randomUUID(), "An earlier word"));
        days.get(1).add(new WordStarted(wordId, "en", "Drink?", null));
        days.get(2).asked(Question.Purpose.FREE, "Are you warm?", null);
        days.get(3).asked(Question.Purpose.VOWEL, "Column 1?", null);
        days.get(4).add(Script.accepted(wordId, new Candidate("tea", "tea"), 8, 8, 1));
        for (int day : List.of(4, 2, 0, 3, 1)) {
            week.upload(days.get(day).end());
        }
        Document page = CLINICIAN.open("/sessions/" + days.get(4).id).page();

        assertThat(page.select(".other-sessions a").eachAttr("href"))
                .containsExactly("/sessions/" + days.get(1).id, "/sessions/" + days.get(3).id);
        assertThat(page.select(".simulated")).isEmpty();
    }

    @Test
    void everyPageIsInBothLanguagesWithNothingInline() throws Exception {
        Client admin = CLINIC.visitor();
        admin.signIn("admin", Clinic.PASSWORD);
        Client clinician = CLINIC.visitor();
        clinician.signIn("north", Clinic.PASSWORD);
        Map<Client, List<String>> pages = Map.of(
                admin,
                List.of("/admin"),
                clinician,
                List.of("/patients", home.patient, session, "/api-tokens"),
                CLINIC.visitor(),
                List.of("/login", "/pair", CLINIC.invitationTo(CLINIC.north.siteId())));
        for (var visit : pages.entrySet()) {
            for (var language : Map.of("en", "not a certified medical device", "ja", "医療機器ではありません")
                    .entrySet()) {
                visit.getKey().open("/pair?lang=" + language.getKey());
                for (String path : visit.getValue()) {
                    Client.Reply reply = visit.getKey().open(path);
                    assertThat(reply.page().select("html").attr("lang")).isEqualTo(language.getKey());
                    assertThat(reply.page().select("footer").text()).contains(language.getValue());
                    assertThat(reply.page().select("style, [style], script:not([src]), [^on]"))
                            .isEmpty();
                    assertThat(reply.header("Content-Security-Policy"))
                            .contains("default-src 'none'")
                            .doesNotContain("unsafe");
                }
            }
        }
    }

    @Test
    void aNameMustBeOneShortLine() throws Exception {
        for (String name : List.of(" ", "\u3000", "a\0b", "a\nb", "x".repeat(101))) {
            Client.Reply reply =
                    CLINICIAN.post("/patients", "siteId", CLINIC.north.siteId(), "name", name, "language", "en");
            assertThat(reply.status()).isEqualTo(400);
            assertThat(reply.text()).contains("1 to 100 characters");
        }
    }

    @Test
    void theApiPagesAndNamesWhatIsWrong() throws Exception {
        home.upload(new Script());
        JsonNode two = CLINIC.north.api("/api/v1/sessions?size=2").json();
        JsonNode second = CLINIC.north.api("/api/v1/sessions?size=1&page=1").json();

        assertThat(second.get("items")).containsExactly(two.get("items").get(1));
        assertThat(second.get("total")).isEqualTo(two.get("total"));
        for (String query :
                List.of("?size=0", "?size=1001", "?page=-1", "?page=2147483647", "?page=x", "/not-a-uuid")) {
            CLINIC.north.api("/api/v1/sessions" + query).assertProblem(400);
        }
        CLINIC.north.api("/api/v1/nothing").assertProblem(404);
    }
}
