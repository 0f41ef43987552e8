package org.tsutae.server.account;

import java.util.Map;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.AnyRole;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.secret.Secrets;

@Controller
@RequestMapping("/api-tokens")
@AnyRole
class ApiTokenController {
    private final ApiTokens tokens;

    ApiTokenController(ApiTokens tokens) {
        this.tokens = tokens;
    }

    @GetMapping
    ModelAndView list(Viewer viewer) {
        return new ModelAndView("server/api-tokens", Map.of("tokens", tokens.of(viewer)));
    }

    @PostMapping
    ModelAndView make(Viewer viewer, @RequestParam String name) {
        String token = Secrets.token();
        tokens.register(viewer, name, token);
        return list(viewer).addObject("newToken", token);
    }

    @PostMapping("/{id}/revocation")
    String revoke(Viewer viewer, @PathVariable UUID id) {
        tokens.revoke(viewer, id);
        return "redirect:/api-tokens";
    }
}
