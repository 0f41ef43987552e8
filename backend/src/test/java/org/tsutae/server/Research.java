package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.tsutae.consent.ConsentModule;
import org.tsutae.server.access.Role;
import tools.jackson.databind.JsonNode;

/** A new study, approved in the north, with a researcher and an auditor of its own. */
final class Research {
    static final ConsentModule[] ALL = {
        ConsentModule.STUDY_PARTICIPATION, ConsentModule.RAW_SIGNALS, ConsentModule.WORD_CONTENT
    };

    private final Clinic clinic = Clinic.shared();
    final Client researcher;
    final Client auditor;
    final String researcherToken;
    final String auditorToken;
    final String studyId;
    final String path;

    Research() throws Exception {
        this(true);
    }

    /** Unless {@code approved}, its protocol and form wait for the auditor. */
    Research(boolean approved) throws Exception {
        String name = UUID.randomUUID().toString();
        researcher = clinic.staff(Role.RESEARCHER, "researcher-" + name);
        path = researcher
                .submit("/studies", "title", "Study " + name, "summary", "A test")
                .path();
        studyId = path.substring("/studies/".length());
        auditor = clinic.staff(Role.AUDITOR, "auditor-" + name, studyId);
        researcherToken = Clinic.apiToken(researcher);
        auditorToken = Clinic.apiToken(auditor);
        proposeProtocol(30, 10);
        researcher.submit(path + "/forms", ConsentDesk.flat(formFields(researcher, path + "/forms")));
        researcher.submit(path + "/sites", "siteId", clinic.north.siteId());
        if (approved) {
            approve("/protocol");
            approve("/forms");
            approveAt(clinic.north);
        }
    }

    /** As the page fills them in. */
    static Map<String, String> formFields(Client client, String page) throws Exception {
        Map<String, String> fields = new LinkedHashMap<>();
        client.open(page)
                .page()
                .select("#new-version [name*=.]")
                .forEach(field -> fields.put(field.attr("name"), field.val()));
        return fields;
    }

    void proposeProtocol(int minutes, int sessionsPerWeek) throws Exception {
        researcher.submit(
                path + "/protocol",
                "description",
                "Test protocol",
                "minutes",
                "" + minutes,
                "sessionsPerWeek",
                "" + sessionsPerWeek,
                "nirs.paper",
                "true",
                "nirs.paper.cost",
                "500");
    }

    /** Where the newest waiting version on that tab is decided. */
    String decision(String tab) throws Exception {
        return auditor.open(path + tab).page().select("form.review").attr("action");
    }

    void approve(String tab) throws Exception {
        auditor.submit(decision(tab), "decision", "APPROVED", "remark", "");
    }

    void approveAt(Clinic.Clinician site) throws Exception {
        researcher.submit(path + "/sites", "siteId", site.siteId());
        auditor.submit(path + "/approvals", "siteId", site.siteId(), "number", "TEST-1", "lastDay", "2100-01-01");
    }

    Bedside enrol(Bedside home, ConsentModule... accepted) throws Exception {
        home.desk.sign(studyId, accepted);
        home.desk.client().submit(home.patient + "/enrolments", "studyId", studyId);
        return home;
    }

    String pseudonymOf(Bedside home) throws Exception {
        return home.desk.section(studyId).select(".pseudonym").text();
    }

    /** The ids that the researcher's API lists. */
    List<String> researched() throws Exception {
        JsonNode list = researcher.api("/api/v1/sessions", researcherToken).json();
        assertThat(list.get("total").asInt()).isEqualTo(list.get("items").size());
        return list.get("items")
                .valueStream()
                .map(item -> item.get("id").asString())
                .toList();
    }

    List<String> exceptionsOf(Script session) throws Exception {
        return auditor.open(path + "/exceptions")
                .page()
                .select("[data-session=" + session.id + "] [data-finding]")
                .eachAttr("data-finding");
    }
}
