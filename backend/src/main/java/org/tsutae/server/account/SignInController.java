package org.tsutae.server.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.view.RedirectView;
import org.tsutae.server.access.AnyRole;
import org.tsutae.server.access.NoAccount;
import org.tsutae.server.access.Viewer;

@Controller
@NoAccount
class SignInController {
    private final SignIns signIns;
    private final WebSessions sessions;
    private final Optional<SignInHint> hint;

    SignInController(SignIns signIns, WebSessions sessions, Optional<SignInHint> hint) {
        this.signIns = signIns;
        this.sessions = sessions;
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
    String askPassword(Model model) {
        hint.ifPresent(accounts -> model.addAttribute("logins", accounts.logins()));
        return "server/login";
    }

    @PostMapping("/login")
    ModelAndView password(
            @RequestParam String username,
            @RequestParam String password,
            HttpServletRequest request,
            HttpServletResponse response) {

        Optional<SignIns.Passed> passed = signIns.password(username, password, sessions.caller(request));
        if (passed.isEmpty()) {
            return new ModelAndView("redirect:/login?error");
        } else if (passed.get().needsCode()) {
            sessions.awaitCode(passed.get().pass(), request);
            return new ModelAndView("redirect:/login/code");
        }
        return enter(passed.get().pass(), request, response);
    }

    @GetMapping("/login/code")
    String askCode(HttpServletRequest request) {
        return sessions.awaitingCode(request).isPresent() ? "server/login-code" : "redirect:/login";
    }

    @PostMapping("/login/code")
    ModelAndView code(@RequestParam String code, HttpServletRequest request, HttpServletResponse response) {
        Optional<Pass> pass = sessions.awaitingCode(request);
        if (pass.isEmpty()) {
            return new ModelAndView("redirect:/login?late");
        }

        return signIns.code(pass.get(), code, sessions.caller(request))
                ? enter(pass.get(), request, response)
                : new ModelAndView("redirect:/login/code?error");
    }

    private ModelAndView enter(Pass pass, HttpServletRequest request, HttpServletResponse response) {
        RedirectView onward = new RedirectView(sessions.open(pass, request, response));
        onward.setExpandUriTemplateVariables(false);
        return new ModelAndView(onward);
    }
}
