package org.tsutae.server.ethics;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.api.Listing;
import org.tsutae.server.consent.Forms;
import org.tsutae.server.safety.AdverseEvents;
import org.tsutae.server.study.Reviewed;
import org.tsutae.server.study.Studies;
import org.tsutae.server.study.Study;

@Controller
@Allowed({Role.RESEARCHER, Role.AUDITOR})
class OversightController {
    private static final int PAGE_SIZE = 50;

    private final Studies studies;
    private final Forms forms;
    private final AdverseEvents adverseEvents;
    private final Oversight oversight;

    OversightController(Studies studies, Forms forms, AdverseEvents adverseEvents, Oversight oversight) {
        this.studies = studies;
        this.forms = forms;
        this.adverseEvents = adverseEvents;
        this.oversight = oversight;
    }

    /** A study, with what waits for attention in it. */
    record Row(Study study, long protocols, long forms, long adverseEvents, int exceptions) {}

    @GetMapping("/studies")
    ModelAndView studies(Viewer viewer) {
        List<Row> rows = studies.visibleTo(viewer).stream()
                .map(study -> new Row(
                        study,
                        waiting(study.protocols()),
                        waiting(forms.of(study.id())),
                        adverseEvents.openIn(viewer, study.id()),
                        viewer.is(Role.AUDITOR)
                                ? oversight.exceptions(viewer, study.id()).size()
                                : 0))
                .toList();
        return new ModelAndView("server/studies", Map.of("rows", rows));
    }

    @GetMapping("/studies/{studyId}/participants")
    ModelAndView participants(Viewer viewer, @PathVariable UUID studyId) {
        return new ModelAndView(
                "server/study-participants",
                Map.of("study", studies.get(viewer, studyId), "participants", oversight.participants(viewer, studyId)));
    }

    @GetMapping("/studies/{studyId}/participants/{pseudonym}")
    ModelAndView participant(
            Viewer viewer,
            @PathVariable UUID studyId,
            @PathVariable String pseudonym,
            @RequestParam(defaultValue = "0") int sessionPage) {
        return new ModelAndView(
                "server/study-participant",
                Map.of(
                        "study",
                        studies.get(viewer, studyId),
                        "dossier",
                        oversight.participant(viewer, studyId, pseudonym, Listing.nearest(sessionPage, PAGE_SIZE))));
    }

    @GetMapping("/studies/{studyId}/exceptions")
    @Allowed(Role.AUDITOR)
    ModelAndView exceptions(Viewer viewer, @PathVariable UUID studyId) {
        return new ModelAndView(
                "server/study-exceptions",
                Map.of(
                        "study",
                        studies.get(viewer, studyId),
                        "findings",
                        oversight.exceptions(viewer, studyId),
                        "awaitingErasure",
                        oversight.awaitingErasure(viewer, studyId)));
    }

    private static long waiting(List<? extends Reviewed> versions) {
        return versions.stream().filter(version -> version.decision() == null).count();
    }
}
