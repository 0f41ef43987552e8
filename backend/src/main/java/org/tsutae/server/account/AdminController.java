package org.tsutae.server.account;

import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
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
    private final Accounts accounts;
    private final Invitations invitations;

    AdminController(Sites sites, Accounts accounts, Invitations invitations) {
        this.sites = sites;
        this.accounts = accounts;
        this.invitations = invitations;
    }

    /** Also at the forms' addresses, where the language switch leads after a post. */
    @GetMapping({"", "/sites", "/invitations"})
    ModelAndView overview(Viewer viewer) {
        return new ModelAndView(
                "server/admin", Map.of("accounts", accounts.all(viewer), "sites", sites.visibleTo(viewer)));
    }

    @PostMapping("/sites")
    ModelAndView addSite(Viewer viewer, @RequestParam String name) {
        sites.add(viewer, name);
        return new ModelAndView("redirect:/admin");
    }

    @PostMapping("/invitations")
    ModelAndView invite(Viewer viewer, @RequestParam UUID siteId) {
        return overview(viewer)
                .addObject("invitation", invitations.inviteClinician(viewer, siteId))
                .addObject("invitedTo", sites.nameOf(siteId));
    }
}
