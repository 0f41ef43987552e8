package org.tsutae.server.inspection;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Checkpoint;
import org.tsutae.server.audit.Verification;

@RestController
@RequestMapping("/api/v1/audit")
@Allowed(Role.AUDITOR)
class InspectionApi {
    private final Inspections inspections;

    InspectionApi(Inspections inspections) {
        this.inspections = inspections;
    }

    @GetMapping("/verification")
    @Operation(summary = "Verifies the whole audit chain, for an auditor")
    Verification verifyTrail(Viewer viewer) {
        return inspections.verify(viewer, List.of());
    }

    @PostMapping("/verification")
    @Operation(
            summary = "Verifies the chain against a checkpoint that was kept",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            content =
                                    @Content(
                                            mediaType = "application/json",
                                            schema = @Schema(implementation = Checkpoint.class))))
    Verification verifyTrailAgainst(Viewer viewer, HttpServletRequest request) throws IOException {
        return inspections.verify(
                viewer, List.of(Checkpoint.read(request.getInputStream().readNBytes(Checkpoint.MAX_BYTES + 1))));
    }

    @GetMapping("/checkpoint")
    @Operation(summary = "A signed checkpoint to keep elsewhere; 400 if the chain is not intact")
    Checkpoint takeCheckpoint(Viewer viewer) {
        return inspections.checkpoint(viewer);
    }
}
