package org.tsutae.server.health;

import java.io.IOException;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;

@Controller
@Allowed(Role.ADMIN)
class HealthPageController {
    private final Health health;

    HealthPageController(Health health) {
        this.health = health;
    }

    @GetMapping("/admin/health")
    ModelAndView show(Viewer viewer) throws IOException {
        return new ModelAndView("server/health", Map.of("report", health.report(viewer)));
    }
}
