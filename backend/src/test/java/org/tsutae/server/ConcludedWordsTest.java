package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tsutae.sessionlog.WordEvent.Authorship.ACCEPTED_BY_PARTNER;
import static org.tsutae.sessionlog.WordEvent.Authorship.CONFIRMED;
import static org.tsutae.sessionlog.WordEvent.Authorship.GUESSED;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.tsutae.consent.ConsentModule;
import org.tsutae.sessionlog.ChoiceEvent;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceConcluded;
import org.tsutae.sessionlog.Evidence;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.Authorship;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.MessageComposed;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import tools.jackson.databind.JsonNode;

/** Guided words, choices and messages, from a home's upload to each role's pages. */
class ConcludedWordsTest {
    private static final Clinic CLINIC = Clinic.shared();
    private static final Client CLINICIAN = CLINIC.north.client();
    private static final Evidence SURE = new Evidence(61, 0, 2, 3, 0.99996, 0.00001, 180, 0.0042);
    private static final Evidence WEAK = new Evidence(9, 9, 1, 1, 0.31, 0.4, 1, 0.66);

    @Test
    void everyListTellsTheThreeAuthorshipsApart() throws Exception {
        Bedside home = new Bedside(CLINIC.north);
        WordConcluded tea = word("<b>tea", CONFIRMED, SURE);
        String session = home.upload(day(0, Source.Kind.KEYED)
                .add(tea)
                .add(word("milk", ACCEPTED_BY_PARTNER, WEAK))
                .add(word("gin", GUESSED, WEAK))
                .add(choice("Water", CONFIRMED, SURE))
                .add(new ChoiceConcluded(UUID.randomUUID(), ChoiceEvent.Subject.YES_OR_NO, "Cold?", null, null, WEAK))
                .add(new MessageComposed(List.of()))
                .add(message(tea))
                .end());

        Document list = CLINICIAN.open(home.patient).page();
        assertThat(list.select(".listed-word").eachAttr("data-authorship"))
                .containsExactly("GUESSED", "ACCEPTED_BY_PARTNER", "CONFIRMED");
        assertThat(list.select("#words li").first().text())
                .contains("Not the patient’s word", "gin", "Only a guess", "at most 66.0%", "misreading");
        assertThat(list.select("#words li").last().text())
                .contains("<b>tea", "Confirmed", "61 clear, 2 unclear", "Attempts: 3", "over 99.9%", "at most 0.5%");
        assertThat(list.select("#sessions").text()).contains("Words: 2", "Guesses: 1", "Keyed in by the partner");
        assertThat(CLINICIAN
                        .open("/patients")
                        .page()
                        .select("a.listed-word[href=" + session + "]")
                        .text())
                .isEqualTo("milk");

        Document page = CLINICIAN.open(session).page();
        assertThat(page.select(".accepted-word, .concluded-choice").eachAttr("data-authorship"))
                .containsExactly("CONFIRMED", "ACCEPTED_BY_PARTNER", "GUESSED", "CONFIRMED", "UNCLEAR");
        assertThat(page.select("#message").text()).contains("<b>tea", "order is the partner’s");
        assertThat(page.select(".simulated, .wave-key, #message .notice")).isEmpty();
        assertThat(page.text()).doesNotContain("??");

        JsonNode words = words(session);
        assertThat(words.findValuesAsString("authorship"))
                .containsExactly("CONFIRMED", "ACCEPTED_BY_PARTNER", "GUESSED");
        assertThat(Stream.of("answers", "attempts", "chance", "asked")
                        .map(field -> words.get(0).get(field).toString()))
                .containsExactly("61", "3", "0.0042", "null");
    }

    @Test
    void aWordSettledLaterIsListedOnceWhicheverArrivesFirst() throws Exception {
        Bedside home = new Bedside(CLINIC.north);
        WordConcluded open = hashi();
        Script start = day(1, Source.Kind.DEVICE)
                .add(new WordEvent.WordStarted(open.wordId(), "ja", "?", null, new WordEvent.Guided(false)));
        Script asking = day(2, Source.Kind.DEVICE);
        asking.asked(Question.Purpose.GUIDED, "あ行ですか？", null);
        Script composing = day(3, Source.Kind.DEVICE).add(new MessageComposed(List.of()));
        Script ending = day(4, Source.Kind.SIMULATOR).add(open);
        // The home's clock has gone back.
        Script settling = day(0, Source.Kind.DEVICE).add(open.written("箸", ACCEPTED_BY_PARTNER));
        for (Script script : List.of(settling, ending, composing, asking, start)) {
            home.upload(script.end());
        }

        assertThat(CLINICIAN.open(home.patient).page().select("#words li").eachText())
                .singleElement()
                .asString()
                .contains("箸", "Simulated", "The partner, not the patient, chose");
        assertThat(words(path(ending)).findValuesAsString("text")).containsExactly("箸");
        assertThat(words(path(settling))).isEmpty();
        Document page = CLINICIAN.open(path(ending)).page();
        assertThat(page.select(".accepted-word .text").text()).isEqualTo("箸");
        assertThat(page.select(".other-sessions a").eachAttr("href"))
                .containsExactly(path(settling), path(start), path(asking));
        assertThat(CLINICIAN
                        .open(path(settling))
                        .page()
                        .select(".session-word h2")
                        .text())
                .contains("Simulated");
    }

    @Test
    void impossibleFiguresAreKeptButConfirmNothing() throws Exception {
        Bedside home = new Bedside(CLINIC.north);
        Script script = day(0, Source.Kind.DEVICE);
        List<WordConcluded> claims = Stream.of(
                        new Evidence(61, 0, 0, 1, 0.989, 0, 180, 0.005),
                        new Evidence(61, 0, 0, 1, 0.995, 0, 99, 0.005),
                        new Evidence(6, 0, 0, 1, 0.995, 0, 180, 0.005),
                        new Evidence(61, 62, 0, 1, 0.995, 0, 180, 0.005),
                        new Evidence(61, 0, -1, 1, 0.995, 0, 180, 0.005),
                        new Evidence(61, 0, 0, 0, 0.995, 0, 180, 0.005),
                        new Evidence(61, 0, 0, 1, 1.5, 0, 180, 0.005),
                        new Evidence(61, 0, 0, 1, 0.995, 0, 180, -1))
                .map(evidence -> word("no\0\ud800", CONFIRMED, evidence))
                .toList();
        claims.forEach(script::add);
        String session = home.upload(script.add(new WordEvent.WordAccepted(
                        UUID.randomUUID(), "?", new Candidate("a", "a"), CONFIRMED, 8, 8, 1, 1))
                .add(choice("Water", CONFIRMED, WEAK))
                .add(message(claims.get(0))));

        for (String path : List.of(session, home.patient)) {
            assertThat(CLINICIAN.open(path).text()).contains("cannot be right").doesNotContainIgnoringCase("confirmed");
        }
        assertThat(words(session)).hasSize(claims.size() + 1).allSatisfy(word -> {
            assertThat(word.get("impossible").asBoolean()).isTrue();
            assertThat(List.of(word.get("authorship"), word.get("chance"))).allMatch(JsonNode::isNull);
        });
    }

    @Test
    void anAdaptiveSessionShowsItsSignalAndAPartnerNotItsChecks() throws Exception {
        Bedside home = new Bedside(CLINIC.north);
        Script script = new Script()
                .calibrateAdaptively()
                .add(new SignalEvent.SignalLost(SignalEvent.Symptom.CHECKS_FAIL))
                .add(new SignalEvent.WarningDismissed());
        String session = home.upload(script.end());
        UUID check = script.questions.get(script.questions.size() - 1);
        String waves = session + "/waves/" + check;

        Document page = CLINICIAN.open(session).page();
        assertThat(page.text()).contains("An adaptive model", "Did not match").doesNotContain("cannot be read");
        assertThat(page.select("#calibrations").text()).contains("passed, with 6 of 6");
        assertThat(page.select("#warnings").text()).contains("seemed lost", "went on");
        assertThat(CLINICIAN.send(CLINICIAN.to(waves)).status()).isEqualTo(200);

        Client partner = home.desk.invite(home.desk.addPartner("Test partner")).client();
        assertThat(partner.open(session).page().select("#question-" + check).outerHtml())
                .contains("Answer not shown")
                .doesNotContain("match", "Probability", "Stand-in", "waves");
        assertThat(partner.api("/api/v1" + session, Clinic.apiToken(partner))
                        .response()
                        .body())
                .contains("Is snow white?")
                .doesNotContain("answer-given");
        assertThat(partner.send(partner.to(waves)).status()).isEqualTo(404);
    }

    @Test
    void eachEntryOfAWordFollowsTheConsentOfItsOwnSession() throws Exception {
        Research study = new Research();
        Bedside home = study.enrol(new Bedside(CLINIC.north), Research.ALL);
        WordConcluded open = hashi();
        Script script = home.studySession()
                .add(new SignalEvent.SignalLost(SignalEvent.Symptom.UNCLEAR))
                .add(new WordEvent.HunchTried(open.word()))
                .add(open)
                .add(choice("はしご", CONFIRMED, SURE))
                .add(message(open));
        String session = home.upload(script.end());
        String care = home.upload(new Script(Instant.now(), Source.Kind.DEVICE).add(open.written("箸", CONFIRMED)));

        assertThat(words(session).findValuesAsString("text")).containsExactly("箸");
        Document researched = study.researcher.open(session).page();
        assertThat(researched.select(".accepted-word .text").text()).isEqualTo("はし");
        assertThat(researched.html()).doesNotContain(care, "Test partner", "chose this written form");
        assertThat(study.researcher
                        .api("/api/v1/sessions", study.researcherToken)
                        .json()
                        .findValuesAsString("text"))
                .containsExactly("はし");
        assertThat(study.auditor.open(session).text()).contains("seemed lost").doesNotContain("はし", "橋");
        assertThat(study.auditor
                        .submit(session, "reason", "A complaint")
                        .page()
                        .select(".accepted-word .text")
                        .text())
                .isEqualTo("はし");

        home.desk.withdraw(ConsentDesk.CARE, true, ConsentModule.CARE_SHARING);
        CLINICIAN.submit(home.patient + "/data-erasure", "password", Clinic.PASSWORD);
        assertThat(words(session).findValuesAsString("text")).containsExactly("はし");

        home.desk.withdraw(study.studyId, true, ConsentModule.WORD_CONTENT);
        assertThat(study.researcher.open(session).text())
                .contains("seemed lost")
                .doesNotContain("はし", "橋");
        CLINICIAN.submit(home.patient + "/data-erasure", "password", Clinic.PASSWORD);
        assertThat(CLINIC.database
                        .sql("""
                            select content from log_entry where session_id = :id
                            union all select conclusion from accepted_word where session_id = :id""")
                        .param("id", script.id)
                        .query(String.class)
                        .list())
                .isNotEmpty()
                .noneMatch(kept -> kept.contains("はし"));
    }

    private static Script day(int day, Source.Kind kind) {
        return new Script(Instant.parse("2026-03-01T09:00:00Z").plus(Duration.ofDays(day)), kind);
    }

    private static String path(Script script) {
        return "/sessions/" + script.id;
    }

    private static JsonNode words(String session) throws Exception {
        return CLINIC.north.api("/api/v1" + session).json().get("words");
    }

    private static WordConcluded word(String text, Authorship by, Evidence evidence) {
        return new WordConcluded(
                UUID.randomUUID(), "Drink?", new Candidate(text, text), List.of(), false, by, evidence, null);
    }

    private static WordConcluded hashi() {
        return new WordConcluded(
                UUID.randomUUID(),
                "何がほしい？",
                new Candidate("はし", "はし"),
                List.of("橋", "箸"),
                false,
                CONFIRMED,
                SURE,
                null);
    }

    private static ChoiceConcluded choice(String label, Authorship by, Evidence evidence) {
        return new ChoiceConcluded(
                UUID.randomUUID(),
                ChoiceEvent.Subject.NEEDS,
                "Need?",
                new ChoiceEvent.Option("A", label),
                by,
                evidence);
    }

    private static MessageComposed message(WordConcluded word) {
        return new MessageComposed(List.of(new WordEvent.MessageWord(word.wordId(), word.word())));
    }
}
