package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.tsutae.consent.ConsentModule;
import org.tsutae.protocol.Json;
import org.tsutae.sync.Delivery;
import org.tsutae.sync.Delivery.Status;
import org.tsutae.sync.Sync;
import org.tsutae.sync.Vocabulary;

/** Who reaches which dictionary, by page and by sync. */
class SharedWordsTest {
    private final Clinic clinic = Clinic.shared();
    private final Client north = clinic.north.client();
    private final Client south = clinic.south.client();

    @Test
    void eachDictionaryIsOpenOnlyToItsOwnPeople() throws Exception {
        Research study = new Research();
        Research other = new Research(false);
        Bedside home = new Bedside(clinic.north);
        Client partner = partnerOf(home);
        List<Client> everyone = List.of(
                north,
                south,
                partner,
                partnerOf(new Bedside(clinic.north)),
                study.researcher,
                study.auditor,
                other.researcher,
                clinic.admin);
        String site = north.open("/dictionaries").path();
        assertThat(site).endsWith(clinic.north.siteId());

        assertReach(everyone, site, List.of(north), List.of(north));
        assertReach(everyone, home.patient + "/dictionary", List.of(north, partner), List.of(north, partner));
        assertReach(
                everyone,
                study.path + "/dictionary",
                List.of(study.researcher, study.auditor),
                List.of(study.researcher));
        assertThat(study.auditor.open(study.path + "/dictionary").page().select("main form[method=post]"))
                .isEmpty();
    }

    @Test
    void aWordOrPreviewCannotBeReachedThroughAnotherDictionaryOrAccount() throws Exception {
        Bedside home = new Bedside(clinic.north);
        Words theirs = personal(home);
        Words mine = personal(new Bedside(clinic.north));
        theirs.add("ねこ", "");
        north.post(mine.path() + "/edits", "word", theirs.idOf("ねこ"), "remove", "true")
                .assertRefused("changed or removed");
        Client.Reply preview = theirs.upload("word\nいぬ");
        Words partners = new Words(partnerOf(home), theirs.path());
        assertThat(partners.confirm(preview).page().select("#refused").text()).contains("no longer open");
        assertThat(theirs.listed()).containsExactly("ねこ ねこ 1");
    }

    @Test
    void aBedsideWordIsTakenOnceAndARepeatDoesNotUndoItsRemoval() throws Exception {
        Bedside home = new Bedside(clinic.north);
        Words words = personal(home);
        Vocabulary.Addition hanako = addition("花子", "ハナコ");
        Vocabulary.Reply reply = exchange(home, null, hanako, addition("犬", "犬"), hanako, addition("花子", "はなこ"));
        assertThat(reply.receipts())
                .extracting(Delivery.Receipt::status)
                .containsExactly(Status.STORED, Status.REFUSED, Status.STORED, Status.STORED);
        assertThat(reply.entries())
                .filteredOn(Vocabulary.Entry::personal)
                .containsExactly(new Vocabulary.Entry("ja", "花子", "はなこ", 1, List.of("people"), true));
        assertThat(words.page().select("#history li").text()).contains("Added 花子 At the bedside");
        assertThat(exchange(home, reply.revision(), hanako).entries()).isNull();

        north.submit(words.path() + "/edits", "word", words.idOf("花子"), "remove", "true");
        Vocabulary.Reply later = exchange(home, reply.revision(), hanako);
        assertThat(later.receipts()).extracting(Delivery.Receipt::status).containsExactly(Status.STORED);
        assertThat(later.entries()).noneMatch(Vocabulary.Entry::personal);
    }

    @Test
    void withoutCareSharingWordsComeDownButNoneGoesUp() throws Exception {
        Bedside home = new Bedside(clinic.north);
        personal(home).add("ぽち", "");
        home.desk.withdraw(ConsentDesk.CARE, false, ConsentModule.CARE_SHARING);
        Vocabulary.Addition taro = addition("太郎", "たろう");
        Vocabulary.Reply reply = exchange(home, null, taro);
        assertThat(reply.receipts()).extracting(Delivery.Receipt::status).containsExactly(Status.NOT_COVERED);
        assertThat(reply.entries())
                .extracting(Vocabulary.Entry::text)
                .contains("ぽち")
                .doesNotContain("太郎");

        home.desk.sign(ConsentDesk.CARE, ConsentModule.CARE_SHARING);
        assertThat(exchange(home, null, taro).entries())
                .extracting(Vocabulary.Entry::text)
                .contains("太郎");
    }

    @Test
    void aHomeGetsTheWordsOfItsSiteAndStudiesAsTheyChange() throws Exception {
        Research study = new Research();
        Bedside home = new Bedside(clinic.north);
        new Words(north, "/dictionaries/" + clinic.north.siteId()).add("北病棟", "きたびょうとう");
        new Words(south, "/dictionaries/" + clinic.south.siteId()).add("南病棟", "みなみびょうとう");
        Words studied = new Words(study.researcher, study.path + "/dictionary");
        studied.add("課題", "かだい");
        studied.add("目高", "めだか");
        personal(home).add("目高", "めだか");
        Vocabulary.Reply reply = exchange(home, null);
        assertThat(texts(reply)).contains("北病棟").doesNotContain("南病棟", "課題");

        study.enrol(home, Research.ALL);
        reply = exchange(home, reply.revision());
        assertThat(texts(reply)).contains("北病棟", "課題");
        assertThat(reply.entries())
                .filteredOn(entry -> entry.text().equals("目高"))
                .extracting(Vocabulary.Entry::personal)
                .containsExactly(true);

        home.desk.withdraw(study.studyId, false, ConsentModule.STUDY_PARTICIPATION);
        reply = exchange(home, reply.revision());
        assertThat(texts(reply)).doesNotContain("課題");

        north.submit(home.patient + "/transfer", "siteId", clinic.south.siteId(), "reason", "Moved");
        assertThat(texts(exchange(home, reply.revision())))
                .contains("南病棟", "目高")
                .doesNotContain("北病棟");
        assertThat(north.get(home.patient + "/dictionary").status()).isEqualTo(404);
    }

    @Test
    void erasingARecordLeavesNothingOfItsDictionary() throws Exception {
        Bedside home = new Bedside(clinic.north);
        Words words = personal(home);
        exchange(home, null, addition("消去子", "しょうきょこ"));
        words.upload("word\nひみつ");
        home.desk.withdraw(ConsentDesk.CARE, true, ConsentModule.CARE_SHARING);
        north.submit(home.patient + "/closing", "closure", "CARE_ENDED");
        north.submit(home.patient + "/data-erasure", "password", Clinic.PASSWORD);
        north.submit(home.patient + "/record-erasure", "password", Clinic.PASSWORD);

        words.add("あとから", "").assertRefused("has been erased");
        assertThat(clinic.database
                        .sql("""
                                select 1 from dictionary_word where dictionary_id = :id
                                union select 2 from dictionary_version where dictionary_id = :id
                                union select 3 from dictionary_draft where dictionary_id = :id
                                union select 4 from dictionary_addition where dictionary_id = :id
                                union select 5 from audit_detail d where d::text like '%消去子%'
                                """)
                        .param("id", home.grant.home().patientId())
                        .query(Integer.class)
                        .list())
                .isEmpty();
    }

    @Test
    void syncRefusesStrangersNonsenseAndTooManyWords() throws Exception {
        Bedside home = new Bedside(clinic.north);
        home.line.call("POST", Sync.VOCABULARY, "no-such-token", new byte[0]).assertProblem(401);
        home.post(Sync.VOCABULARY, "{\"version\":1}").assertProblem(400);
        List<Vocabulary.Addition> many = Collections.nCopies(Vocabulary.MAX_ADDITIONS + 1, addition("あ", "あ"));
        home.post(Sync.VOCABULARY, Json.write(new Vocabulary.Request(Sync.VERSION, null, many)))
                .assertProblem(413);
    }

    private static void assertReach(List<Client> everyone, String path, List<Client> readers, List<Client> editors)
            throws Exception {
        for (Client client : everyone) {
            int read = readers.contains(client) ? 200 : 404;
            int edited = editors.contains(client) ? 200 : 404;
            Words words = new Words(client, path);
            assertThat(List.of(
                            client.get(path).status(),
                            client.get(path + "/export").status(),
                            words.add("語" + UUID.randomUUID(), "ご").status(),
                            words.upload("word\nあ").status(),
                            client.get(path + "/preview").status(),
                            client.post(path + "/restorations", "version", "1").status()))
                    .as("%s to client %s", path, everyone.indexOf(client))
                    .containsExactly(read, read, edited, edited, edited, edited);
        }
    }

    private Words personal(Bedside home) {
        return new Words(north, home.patient + "/dictionary");
    }

    private static Client partnerOf(Bedside home) throws Exception {
        return home.desk.invite(home.desk.addPartner("Test spouse")).client();
    }

    private static Vocabulary.Addition addition(String text, String reading) {
        return new Vocabulary.Addition(UUID.randomUUID(), "ja", text, reading, List.of("people"));
    }

    private static Vocabulary.Reply exchange(Bedside home, String revision, Vocabulary.Addition... additions)
            throws Exception {
        Client.Reply reply = home.post(
                Sync.VOCABULARY, Json.write(new Vocabulary.Request(Sync.VERSION, revision, List.of(additions))));
        assertThat(reply.status()).as(reply.response().body()).isEqualTo(200);
        return Json.read(reply.json(), Vocabulary.Reply.class);
    }

    private static List<String> texts(Vocabulary.Reply reply) {
        return reply.entries().stream().map(Vocabulary.Entry::text).toList();
    }
}
