package org.tsutae.server.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.AnyRole;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.text.InvalidInput;

@Controller
@RequestMapping("/account")
@AnyRole
class OwnAccountController {
    /** The secret waits in the web session until a code has shown that the app holds it. */
    private static final String OFFERED_SECRET = OwnAccountController.class.getName() + ".secret";

    private final OwnAccount own;
    private final WebSessions sessions;

    OwnAccountController(OwnAccount own, WebSessions sessions) {
        this.own = own;
        this.sessions = sessions;
    }

    /** Also at the form's address, where the language switch leads after a post. */
    @GetMapping({"", "/recovery-codes"})
    ModelAndView show(Viewer viewer) {
        return new ModelAndView("server/account", Map.of("account", own.summary(viewer)));
    }

    @PostMapping("/password")
    String changePassword(
            Viewer viewer,
            @RequestParam String currentPassword,
            @RequestParam String password,
            @RequestParam String passwordAgain,
            HttpServletRequest request,
            HttpServletResponse response) {
        InvalidInput.unless(password.equals(passwordAgain), "password-again");
        sessions.keep(own.changePassword(viewer, currentPassword, password), request, response);
        sessions.knowBrowser(viewer.accountId(), request, response);
        return "redirect:/account?changed";
    }

    @GetMapping("/second-factor")
    ModelAndView offerSecondFactor(Viewer viewer, HttpSession session) {
        OwnAccount.Summary account = own.summary(viewer);
        if (account.secondFactor()) {
            return show(viewer);
        }
        Totp totp = offered(session);
        return new ModelAndView(
                "server/second-factor",
                Map.of(
                        "key",
                        totp.secret().replaceAll("(.{4})(?!$)", "$1 "),
                        "qr",
                        QrCode.of(totp.uri(account.username()))));
    }

    @PostMapping("/second-factor")
    ModelAndView setSecondFactor(
            Viewer viewer,
            @RequestParam String currentPassword,
            @RequestParam String code,
            HttpServletRequest request,
            HttpServletResponse response) {
        OwnAccount.Secured secured = own.setSecondFactor(viewer, currentPassword, offered(request.getSession()), code);
        request.getSession().removeAttribute(OFFERED_SECRET);
        sessions.keep(secured.pass(), request, response);
        return showing(viewer, secured.recoveryCodes());
    }

    @PostMapping("/recovery-codes")
    ModelAndView replaceRecoveryCodes(Viewer viewer, @RequestParam String currentPassword, @RequestParam String code) {
        return showing(viewer, own.replaceRecoveryCodes(viewer, currentPassword, code));
    }

    @PostMapping("/second-factor/removal")
    String removeSecondFactor(Viewer viewer, @RequestParam String currentPassword, @RequestParam String code) {
        own.removeSecondFactor(viewer, currentPassword, code);
        return "redirect:/account";
    }

    private ModelAndView showing(Viewer viewer, List<String> recoveryCodes) {
        return show(viewer).addObject("recoveryCodes", String.join("\n", recoveryCodes));
    }

    private static Totp offered(HttpSession session) {
        if (session.getAttribute(OFFERED_SECRET) instanceof String secret) {
            return new Totp(secret);
        }
        Totp totp = Totp.fresh();
        session.setAttribute(OFFERED_SECRET, totp.secret());
        return totp;
    }
}
