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
import org.tsutae.server.site.Sites;

@Controller
@RequestMapping("/admin")
@Allowed(Role.ADMIN)
class AdminController {
    private final Sites sites;
    private final Scopes scopes;
    private final Staff staff;
    private final Invitations invitations;

    AdminController(Sites sites, Scopes scopes, Staff staff, Invitations invitations) {
        this.sites = sites;
        this.scopes = scopes;
        this.staff = staff;
        this.invitations = invitations;
    }

    /** Also at the form's address, where the language switch leads after a post. */
    @GetMapping({"", "/invitations"})
    ModelAndView overview(Viewer viewer) {
        return new ModelAndView(
                "server/admin",
                Map.of(
                        "accounts",
                        staff.all(viewer),
                        "choices",
                        scopes.choices(),
                        "pending",
                        invitations.pending(viewer)));
    }

    @PostMapping("/sites")
    String addSite(Viewer viewer, @RequestParam String name) {
        sites.add(viewer, name);
        return "redirect:/admin#sites";
    }

    @PostMapping("/sites/{id}/name")
    String renameSite(Viewer viewer, @PathVariable UUID id, @RequestParam String name) {
        sites.rename(viewer, id, name);
        return "redirect:/admin#sites";
    }

    @PostMapping("/invitations")
    ModelAndView invite(
            Viewer viewer,
            @RequestParam Role role,
            @RequestParam @Nullable List<UUID> siteIds,
            @RequestParam @Nullable List<UUID> studyIds) {
        Scope scope = Scope.ticked(siteIds, studyIds);
        Invitations.Issued issued = invitations.invite(viewer, role, scope.siteIds(), scope.studyIds());
        return overview(viewer).addObject("invitation", issued).addObject("invitedAs", role);
    }

    @PostMapping("/invitations/{id}/revocation")
    String revoke(Viewer viewer, @PathVariable UUID id) {
        invitations.revoke(viewer, id);
        return "redirect:/admin#invitations";
    }
}
