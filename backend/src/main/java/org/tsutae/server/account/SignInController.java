package org.tsutae.server.account;

import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.AnyRole;
import org.tsutae.server.access.NoAccount;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.text.InvalidInput;

@Controller
@NoAccount
class SignInController {
    private final Invitations invitations;
    private final Optional<SignInHint> hint;

    SignInController(Invitations invitations, Optional<SignInHint> hint) {
        this.invitations = invitations;
        this.hint = hint;
    }

    @GetMapping("/")
    @AnyRole
    String home(Viewer viewer) {
        return switch (viewer.role()) {
            case PARTNER -> "redirect:/patients/" + viewer.patientId() + "/words";
            case CLINICIAN -> "redirect:/patients";
            case RESEARCHER, AUDITOR -> "redirect:/studies";
            case ADMIN -> "redirect:/admin";
        };
    }

    @GetMapping("/login")
    String signIn(Model model) {
        hint.ifPresent(account -> model.addAttribute("hint", account));
        return "server/login";
    }

    @GetMapping(Invitations.PATH + "{token}")
    ModelAndView invitation(@PathVariable String token) {
        return invitations
                .offer(token)
                .map(offer -> new ModelAndView("server/invitation", Map.of("offer", offer, "token", token)))
                .orElseGet(() -> new ModelAndView("server/error", Map.of("kind", "invitation"), HttpStatus.NOT_FOUND));
    }

    @PostMapping(Invitations.PATH + "{token}")
    ModelAndView accept(
            @PathVariable String token,
            @RequestParam String name,
            @RequestParam String username,
            @RequestParam String password,
            @RequestParam String passwordAgain) {
        try {
            if (!password.equals(passwordAgain)) {
                throw new InvalidInput("password-again");
            }
            invitations.accept(token, new Applicant(name, username, password));
            return new ModelAndView("redirect:/login?welcome");
        } catch (Absent e) {
            return invitation(token);
        }
    }
}
