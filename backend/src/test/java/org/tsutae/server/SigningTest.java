package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.consent.ConsentModule;
import org.tsutae.protocol.Sha256;

class SigningTest {
    private static final Clinic CLINIC = Clinic.shared();
    private static final String CARE = ConsentDesk.CARE;
    private static final ConsentModule SHARING = ConsentModule.CARE_SHARING;

    private final Client clinician = CLINIC.north.client();
    private final LocalDate today = LocalDate.now(ZoneId.systemDefault());
    private ConsentDesk desk;

    @BeforeEach
    void aNewPatient() throws Exception {
        desk = new ConsentDesk(clinician, CLINIC.north.addPatient("Test signer"));
    }

    @Test
    void aSignatureKeepsWhoHowAndTheHashOfTheExactText() throws Exception {
        byte[] scan = "%PDF-1.4 a signed paper".getBytes(StandardCharsets.US_ASCII);
        Map<String, String> answers = desk.answers(CARE, SHARING);
        answers.put("witness", "立会 <b>花子</b>");
        assertThat(clinician
                        .postFile(desk.formPath(CARE), "scan", scan, ConsentDesk.flat(answers))
                        .status())
                .isEqualTo(200);

        String copy = desk.section(CARE).select(".signed-copy").attr("href");
        Client.Reply page = clinician.open(copy);
        assertThat(page.text())
                .contains("Test signer", "立会 <b>花子</b>", "Blinked", "Test North", "医療機関へ送ること", "Accepted", "Declined");
        String stored = CLINIC.database
                .sql("select japanese from consent_form f join signature s on s.form_id = f.id where s.id = ?::uuid")
                .param(copy.substring("/signatures/".length()))
                .query(String.class)
                .single();
        assertThat(page.page().select("#text-hash").text())
                .isEqualTo(Sha256.of(stored.getBytes(StandardCharsets.UTF_8)).hex());
        Client.Reply download = clinician.post(copy + "/scan");
        assertThat(download.response().body()).isEqualTo("%PDF-1.4 a signed paper");
        assertThat(download.header("Content-Disposition")).startsWith("attachment");
        assertThat(desk.state(CARE, SHARING)).isEqualTo("ACCEPTED");
        assertThat(desk.state(CARE, ConsentModule.RAW_SIGNALS)).isEqualTo("DECLINED");
    }

    @ParameterizedTest
    @CsvSource({
        "password, wrong password here, password",
        "witness, '', Name a witness",
        "witness, test signer, Name a witness",
        "witness, Test North, Name a witness",
        "means, '', made their will known",
        "language, fr, English or Japanese",
        "authorityId, 00000000-0000-0000-0000-000000000001, legal authority",
        "RAW_SIGNALS, , Accept or decline"
    })
    void anUnsoundSignatureIsRefusedAndLeavesNothing(String field, String value, String cause) throws Exception {
        Map<String, String> answers = desk.answers(CARE, SHARING);
        answers.compute(field, (name, sound) -> value);
        clinician.post(desk.formPath(CARE), ConsentDesk.flat(answers)).assertRefused(cause);
        assertThat(desk.state(CARE, SHARING)).isEqualTo("NOT_ASKED");
    }

    @Test
    void aScanMustBeAPicture() throws Exception {
        for (String content : List.of("<html><script>", "")) {
            clinician
                    .postFile(
                            desk.formPath(CARE),
                            "scan",
                            content.getBytes(StandardCharsets.US_ASCII),
                            ConsentDesk.flat(desk.answers(CARE, SHARING)))
                    .assertRefused("PDF, PNG or JPEG");
        }
    }

    @Test
    void aPartnerSignsAndWithdrawsOnlyOnTheDaysOfTheirAuthority() throws Exception {
        String partnerId = desk.addPartner("Test spouse");
        ConsentDesk own = desk.invite(partnerId);
        desk.authorise(partnerId, "2020-01-01", today.minusDays(1).toString());
        desk.authorise(partnerId, today.plusDays(1).toString(), "");
        desk.authorise(partnerId, "2020-01-02", "2020-01-01").assertRefused("before the first");
        own.client()
                .post(own.formPath(CARE), ConsentDesk.flat(own.answers(CARE, SHARING)))
                .assertRefused("legal authority");

        desk.authorise(partnerId, today.toString(), today.toString());
        assertThat(own.client()
                        .open(own.sign(CARE, SHARING, ConsentModule.RAW_SIGNALS))
                        .text())
                .contains("Test spouse", "Legal representative", "Test court order");
        own.withdraw(CARE, false, ConsentModule.RAW_SIGNALS);

        String revocation = clinician
                .open(desk.patient() + "/partners")
                .page()
                .select("li:contains(In force):not(:contains(Not in force)) form")
                .attr("action");
        clinician.submit(revocation);
        own.withdrawOn(today, CARE, false, SHARING).assertRefused("legal authority");
        assertThat(own.state(CARE, SHARING)).isEqualTo("ACCEPTED");
        assertThat(own.state(CARE, ConsentModule.RAW_SIGNALS)).isEqualTo("WITHDRAWN");

        clinician.submit(desk.patient() + "/partners/" + partnerId + "/ending");
        assertThat(own.client().get(desk.patient() + "/consent").path()).isEqualTo("/login");
    }

    @Test
    void serverAndDatabaseBothRefuseAWithdrawalDatedBeforeTheConsent() throws Exception {
        String signature = desk.sign(CARE, SHARING).substring("/signatures/".length());
        desk.withdrawOn(today.minusDays(1), CARE, false, SHARING).assertRefused("before the consent");
        desk.withdrawOn(today.plusDays(1), CARE, false, SHARING).assertRefused("in the future");
        desk.withdrawOn(today, CARE, false, ConsentModule.RAW_SIGNALS).assertRefused("that was accepted");

        String insert = """
                insert into withdrawal select gen_random_uuid(), id, signed_at - ?::interval, accepted, false, '', null, entered_by, signed_at - interval '1 second', now()
                from signature where id = ?::uuid""";
        assertThatThrownBy(
                        () -> CLINIC.database.sql(insert).params("0", signature).update())
                .hasMessageContaining("withdrawal_follows_consent");
        assertThatThrownBy(() ->
                        CLINIC.database.sql(insert).params("1 day", signature).update())
                .hasMessageContaining("foreign key");
        assertThat(desk.state(CARE, SHARING)).isEqualTo("ACCEPTED");
    }

    @Test
    void theDatabaseKeepsFormsAndSignaturesAsTheyWere() throws Exception {
        desk.sign(CARE, SHARING);
        for (String change : List.of(
                "update consent_form set english = '{}'",
                "update consent_form set decision = 'REJECTED'",
                "delete from consent_form",
                "update signature set witness = ''",
                "delete from signature")) {
            assertThatThrownBy(() -> CLINIC.database.sql(change).update())
                    .as(change)
                    .hasMessageFindingMatch("immutable|append-only");
        }
    }

    @Test
    void signingResigningAndWithdrawingAreEachOnTheTrailOrDoNotHappen() throws Exception {
        desk.sign(CARE, SHARING);
        desk.sign(CARE, SHARING, ConsentModule.RAW_SIGNALS);
        CLINIC.database
                .sql("alter table audit_entry add constraint fails check (action <> 'CONSENT_WITHDRAWN') not valid")
                .update();
        try {
            assertThat(desk.withdrawOn(today, CARE, false, SHARING).status()).isEqualTo(500);
        } finally {
            CLINIC.database.sql("alter table audit_entry drop constraint fails").update();
        }
        assertThat(desk.state(CARE, SHARING)).isEqualTo("ACCEPTED");
        desk.withdraw(CARE, false, SHARING);

        assertThat(CLINIC.database
                        .sql(
                                "select action from audit_entry where patient_ids = array[?::uuid] and changes like '%modules%' order by sequence")
                        .param(desk.patient().substring("/patients/".length()))
                        .query(String.class)
                        .list())
                .containsExactly("CONSENT_SIGNED", "CONSENT_RESIGNED", "CONSENT_WITHDRAWN");
    }

    @Test
    void aNewCareFormReplacesTheOldAndNeedsBothLanguages() throws Exception {
        desk.sign(CARE, SHARING);
        String oldPath = desk.formPath(CARE);
        Map<String, String> oldAnswers = desk.answers(CARE, SHARING);
        Map<String, String> form = Research.formFields(CLINIC.admin, "/care-form");
        String japanese = form.put("ja.PUBLICATION", "");
        CLINIC.admin.post("/care-form", ConsentDesk.flat(form)).assertRefused("in both languages");
        form.put("ja.PUBLICATION", japanese + "（改訂）");
        CLINIC.admin.submit("/care-form", ConsentDesk.flat(form));

        clinician.post(oldPath, ConsentDesk.flat(oldAnswers)).assertRefused("newer version");
        assertThat(clinician.open(desk.formPath(CARE)).text()).contains("（改訂）");
        assertThat(desk.state(CARE, SHARING)).isEqualTo("ACCEPTED");
    }
}
