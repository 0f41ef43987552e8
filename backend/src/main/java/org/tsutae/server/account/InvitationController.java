package org.tsutae.server.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.NoAccount;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.access.Viewers;
import org.tsutae.server.text.InvalidInput;

@Controller
@RequestMapping(Invitations.PATH + "{token}")
@NoAccount
class InvitationController {
    private final Invitations invitations;
    private final Viewers viewers;
    private final WebSessions sessions;

    InvitationController(Invitations invitations, Viewers viewers, WebSessions sessions) {
        this.invitations = invitations;
        this.viewers = viewers;
        this.sessions = sessions;
    }

    @GetMapping
    ModelAndView show(@PathVariable String token) {
        return invitations
                .offer(token)
                .map(offer -> new ModelAndView("server/invitation", Map.of("offer", offer, "token", token)))
                .orElseGet(() -> new ModelAndView("server/error", Map.of("kind", "invitation"), HttpStatus.NOT_FOUND));
    }

    @PostMapping
    ModelAndView accept(
            @PathVariable String token,
            @RequestParam(defaultValue = "") String name,
            @RequestParam(defaultValue = "") String username,
            @RequestParam String password,
            @RequestParam String passwordAgain,
            HttpServletRequest request,
            HttpServletResponse response) {
        try {
            Invitations.Offer offer = invitations.offer(token).orElseThrow(Absent::new);
            boolean administrator =
                    viewers.current().filter(viewer -> viewer.is(Role.ADMIN)).isPresent();
            InvalidInput.unless(!administrator || offer.role() == Role.ADMIN, "admin-other-role");
            InvalidInput.unless(password.equals(passwordAgain), "password-again");
            Viewer owner = invitations.accept(token, new Applicant(name, username, password));
            sessions.knowBrowser(owner.accountId(), request, response);
            return new ModelAndView(offer.username() == null ? "redirect:/login?welcome" : "redirect:/login?reset");
        } catch (Absent e) {
            return show(token);
        }
    }
}
