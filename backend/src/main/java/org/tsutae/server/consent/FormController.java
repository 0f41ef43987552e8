package org.tsutae.server.consent;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.study.Reviewed;
import org.tsutae.server.study.Studies;
import org.tsutae.server.study.Study;

@Controller
class FormController {
    private static final String BACK = "redirect:/studies/{studyId}/forms";

    private final Forms forms;
    private final Studies studies;

    FormController(Forms forms, Studies studies) {
        this.forms = forms;
        this.studies = studies;
    }

    @GetMapping("/care-form")
    @Allowed(Role.ADMIN)
    ModelAndView careForm() {
        return versions(null);
    }

    @PostMapping("/care-form")
    @Allowed(Role.ADMIN)
    String publish(Viewer viewer, @RequestParam Map<String, String> form) {
        forms.publishCareForm(viewer, draft(null, form));
        return "redirect:/care-form";
    }

    @GetMapping("/studies/{studyId}/forms")
    @Allowed({Role.RESEARCHER, Role.AUDITOR})
    ModelAndView studyForms(Viewer viewer, @PathVariable UUID studyId) {
        Study study = studies.get(viewer, studyId);
        return versions(studyId).addObject("study", study);
    }

    @PostMapping("/studies/{studyId}/forms")
    @Allowed(Role.RESEARCHER)
    String propose(Viewer viewer, @PathVariable UUID studyId, @RequestParam Map<String, String> form) {
        viewer.requireStudy(studyId);
        forms.propose(viewer, studyId, draft(studyId, form));
        return BACK;
    }

    @PostMapping("/studies/{studyId}/forms/{formId}/decision")
    @Allowed(Role.AUDITOR)
    String decide(
            Viewer viewer,
            @PathVariable UUID studyId,
            @PathVariable UUID formId,
            @RequestParam Reviewed.Decision decision,
            @RequestParam String remark) {
        forms.decide(viewer, studyId, formId, decision, remark);
        return BACK;
    }

    private ModelAndView versions(@Nullable UUID studyId) {
        List<Form> versions = forms.of(studyId);
        return new ModelAndView("server/forms")
                .addObject("versions", versions)
                .addObject("inForce", Reviewed.inForce(versions).orElse(null))
                .addObject("draft", forms.startingText(studyId))
                .addObject("modules", FormText.modulesFor(studyId));
    }

    private static Forms.Draft draft(@Nullable UUID studyId, Map<String, String> form) {
        return new Forms.Draft(
                FormText.of(studyId, part -> form.getOrDefault("en." + part, "")),
                FormText.of(studyId, part -> form.getOrDefault("ja." + part, "")),
                form.containsKey("demandsReconsent"));
    }
}
