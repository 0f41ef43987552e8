package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.tsutae.consent.ConsentModule;

/** A clinician or a partner at one patient's consent page. A subject is {@link #CARE} or a study's id. */
record ConsentDesk(Client client, String patient) {
    static final String CARE = "";

    Element section(String subject) throws Exception {
        return client.open(patient + "/consent").page().getElementById(subject.isEmpty() ? "care" : "study-" + subject);
    }

    String state(String subject, ConsentModule module) throws Exception {
        return section(subject).select("[data-module=" + module + "]").attr("data-state");
    }

    String formPath(String subject) throws Exception {
        return section(subject).select(".read-form").attr("href");
    }

    /** The fields of a sound signature that accepts these modules, and declines the rest. */
    Map<String, String> answers(String subject, ConsentModule... accepted) throws Exception {
        Document page = client.open(formPath(subject)).page();
        Map<String, String> fields = new LinkedHashMap<>(
                Map.of("language", "ja", "witness", "Test witness", "means", "Blinked", "password", Clinic.PASSWORD));
        fields.put("authorityId", page.select("[name=authorityId] option").val());
        page.select("[value=declined]").forEach(choice -> fields.put(choice.attr("name"), "declined"));
        Stream.of(accepted).forEach(module -> fields.put(module.name(), "accepted"));
        return fields;
    }

    /** Returns the path of the signed copy. */
    String sign(String subject, ConsentModule... accepted) throws Exception {
        client.submit(formPath(subject), flat(answers(subject, accepted)));
        return section(subject).select(".signed-copy").last().attr("href");
    }

    void withdraw(String subject, boolean erase, ConsentModule... modules) throws Exception {
        Client.Reply reply = withdrawOn(LocalDate.now(ZoneId.systemDefault()), subject, erase, modules);
        assertThat(reply.status()).as(reply.page().text()).isEqualTo(200);
    }

    Client.Reply withdrawOn(LocalDate day, String subject, boolean erase, ConsentModule... modules) throws Exception {
        return client.post(
                patient + "/withdrawals",
                "studyId",
                subject,
                "day",
                day.toString(),
                "erase",
                String.valueOf(erase),
                "password",
                Clinic.PASSWORD,
                "modules",
                Stream.of(modules).map(Enum::name).collect(Collectors.joining(",")),
                "authorityId",
                section(subject).select("[name=authorityId] option").val());
    }

    /** Returns the partner's id. */
    String addPartner(String name) throws Exception {
        return client.submit(patient + "/partners", "name", name, "relationship", "spouse")
                .page()
                .select(".partner:contains(" + name + ") [name=partnerId]")
                .val();
    }

    /** The partner's own desk, signed in. */
    ConsentDesk invite(String partnerId) throws Exception {
        String link = client.submit(patient + "/invitations", "partnerId", partnerId)
                .page()
                .select("#invitation-link")
                .val();
        return new ConsentDesk(Clinic.shared().join(link, "partner-" + partnerId), patient);
    }

    Client.Reply authorise(String partnerId, String from, String until) throws Exception {
        return client.post(
                patient + "/partners/" + partnerId + "/authorities",
                "basis",
                "Test court order",
                "from",
                from,
                "until",
                until);
    }

    static String[] flat(Map<String, String> fields) {
        return fields.entrySet().stream()
                .flatMap(field -> Stream.of(field.getKey(), field.getValue()))
                .toArray(String[]::new);
    }
}
