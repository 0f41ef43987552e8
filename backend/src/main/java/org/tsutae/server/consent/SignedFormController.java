package org.tsutae.server.consent;

import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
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
@RequestMapping("/signatures/{signatureId}")
@Allowed({Role.CLINICIAN, Role.PARTNER, Role.AUDITOR})
class SignedFormController {
    private final SignedForms signed;

    SignedFormController(SignedForms signed) {
        this.signed = signed;
    }

    @GetMapping
    ModelAndView show(Viewer viewer, @PathVariable UUID signatureId) {
        if (viewer.is(Role.AUDITOR)) {
            signed.requireOverseen(viewer, signatureId);
            return new ModelAndView("server/signature-reason", Map.of("signatureId", signatureId));
        }
        return open(viewer, signatureId, "");
    }

    /** Shown straight from the post, so that each opening has its own reason. */
    @PostMapping
    @Allowed(Role.AUDITOR)
    ModelAndView open(Viewer viewer, @PathVariable UUID signatureId, @RequestParam String reason) {
        return new ModelAndView(
                "server/signature", Map.of("copy", signed.open(viewer, signatureId, reason), "reason", reason));
    }

    @PostMapping("/scan")
    ResponseEntity<byte[]> scan(
            Viewer viewer, @PathVariable UUID signatureId, @RequestParam(defaultValue = "") String reason) {
        Scan scan = signed.scan(viewer, signatureId, reason);
        String name = "consent-" + signatureId + "." + scan.kind().name().toLowerCase(Locale.ROOT);
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(scan.kind().mediaType))
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment().filename(name).build().toString())
                .body(scan.content());
    }
}
