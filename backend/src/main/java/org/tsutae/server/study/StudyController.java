package org.tsutae.server.study;

import java.time.Clock;
import java.time.LocalDate;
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
import org.tsutae.server.account.Accounts;
import org.tsutae.server.site.Sites;

@Controller
@RequestMapping("/studies")
@Allowed(Role.RESEARCHER)
class StudyController {
    private static final String BACK = "redirect:/studies/{studyId}";

    private final Studies studies;
    private final Approvals approvals;
    private final Accounts accounts;
    private final Sites sites;
    private final Clock clock;

    StudyController(Studies studies, Approvals approvals, Accounts accounts, Sites sites, Clock clock) {
        this.studies = studies;
        this.approvals = approvals;
        this.accounts = accounts;
        this.sites = sites;
        this.clock = clock;
    }

    @PostMapping
    String create(Viewer viewer, @RequestParam String title, @RequestParam String summary) {
        return "redirect:/studies/" + studies.create(viewer, title, summary);
    }

    @GetMapping("/{studyId}")
    @Allowed({Role.RESEARCHER, Role.AUDITOR})
    ModelAndView show(Viewer viewer, @PathVariable UUID studyId) {
        return new ModelAndView(
                "server/study",
                Map.of(
                        "study",
                        studies.get(viewer, studyId),
                        "staff",
                        accounts.staffOf(studyId),
                        "sites",
                        sites.all(),
                        "now",
                        clock.instant()));
    }

    @PostMapping("/{studyId}/sites")
    String addSite(Viewer viewer, @PathVariable UUID studyId, @RequestParam UUID siteId) {
        studies.addSite(viewer, studyId, siteId);
        return BACK;
    }

    @PostMapping("/{studyId}/status")
    String changeStatus(
            Viewer viewer, @PathVariable UUID studyId, @RequestParam Study.Status status, @RequestParam String reason) {
        studies.changeStatus(viewer, studyId, status, reason);
        return BACK;
    }

    @PostMapping("/{studyId}/approvals")
    @Allowed(Role.AUDITOR)
    String approve(
            Viewer viewer,
            @PathVariable UUID studyId,
            @RequestParam UUID siteId,
            @RequestParam String number,
            @RequestParam LocalDate lastDay) {
        approvals.record(viewer, studyId, siteId, number, lastDay);
        return BACK;
    }

    @PostMapping("/{studyId}/approvals/{approvalId}/revocation")
    @Allowed(Role.AUDITOR)
    String revoke(
            Viewer viewer, @PathVariable UUID studyId, @PathVariable UUID approvalId, @RequestParam String reason) {
        approvals.revoke(viewer, studyId, approvalId, reason);
        return BACK;
    }
}
