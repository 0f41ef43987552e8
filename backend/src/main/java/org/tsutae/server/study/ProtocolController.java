package org.tsutae.server.study;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.sync.StudyProtocol;

@Controller
@RequestMapping("/studies/{studyId}/protocol")
class ProtocolController {
    private static final String BACK = "redirect:/studies/{studyId}/protocol";

    private final Studies studies;
    private final Protocols protocols;

    ProtocolController(Studies studies, Protocols protocols) {
        this.studies = studies;
        this.protocols = protocols;
    }

    @GetMapping
    @Allowed({Role.RESEARCHER, Role.AUDITOR})
    ModelAndView show(Viewer viewer, @PathVariable UUID studyId) {
        Study study = studies.get(viewer, studyId);
        List<ProtocolVersion> newestFirst = study.protocols().stream()
                .sorted(Comparator.comparingInt(ProtocolVersion::version).reversed())
                .toList();
        StudyProtocol draft = newestFirst.stream()
                .findFirst()
                .map(ProtocolVersion::protocol)
                .orElseGet(() -> new StudyProtocol(0, Methods.measured(), 30, 3));
        return new ModelAndView(
                "server/study-protocol",
                Map.of("study", study, "versions", newestFirst, "draft", draft, "methods", Methods.defaults()));
    }

    @PostMapping
    @Allowed(Role.RESEARCHER)
    String propose(
            Viewer viewer,
            @PathVariable UUID studyId,
            @RequestParam int minutes,
            @RequestParam int sessionsPerWeek,
            @RequestParam String description,
            @RequestParam Map<String, String> form) {
        protocols.propose(viewer, studyId, Methods.chosenIn(form), minutes, sessionsPerWeek, description);
        return BACK;
    }

    @PostMapping("/{version}/decision")
    @Allowed(Role.AUDITOR)
    String decide(
            Viewer viewer,
            @PathVariable UUID studyId,
            @PathVariable int version,
            @RequestParam Reviewed.Decision decision,
            @RequestParam String remark) {
        protocols.decide(viewer, studyId, version, decision, remark);
        return BACK;
    }
}
