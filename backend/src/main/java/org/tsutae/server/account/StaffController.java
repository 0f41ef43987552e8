package org.tsutae.server.account;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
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

@Controller
@RequestMapping("/admin/accounts/{id}")
@Allowed(Role.ADMIN)
class StaffController {
    private static final String BACK = "redirect:/admin/accounts/{id}";

    private final Staff staff;
    private final Scopes scopes;

    StaffController(Staff staff, Scopes scopes) {
        this.staff = staff;
        this.scopes = scopes;
    }

    /** Also at the form's address, where the language switch leads after a post. */
    @GetMapping({"", "/reset"})
    ModelAndView show(Viewer viewer, @PathVariable UUID id) {
        return new ModelAndView("server/staff", Map.of("account", staff.get(viewer, id), "choices", scopes.choices()));
    }

    @PostMapping("/scope")
    String changeScope(
            Viewer viewer,
            @PathVariable UUID id,
            @RequestParam @Nullable List<UUID> siteIds,
            @RequestParam @Nullable List<UUID> studyIds) {
        staff.changeScope(viewer, id, Scope.ticked(siteIds, studyIds));
        return BACK + "?saved";
    }

    @PostMapping("/disabling")
    String disable(Viewer viewer, @PathVariable UUID id) {
        staff.disable(viewer, id);
        return BACK;
    }

    @PostMapping("/enabling")
    String enable(Viewer viewer, @PathVariable UUID id) {
        staff.enable(viewer, id);
        return BACK;
    }

    @PostMapping("/reset")
    ModelAndView reset(Viewer viewer, @PathVariable UUID id) {
        return show(viewer, id).addObject("invitation", staff.reset(viewer, id));
    }

    @PostMapping("/second-factor/removal")
    String clearSecondFactor(Viewer viewer, @PathVariable UUID id) {
        staff.clearSecondFactor(viewer, id);
        return BACK;
    }
}
