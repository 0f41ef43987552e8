package org.tsutae.server.ethics;

import io.swagger.v3.oas.annotations.Operation;
import java.util.UUID;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.api.Listing;

@RestController
@Allowed({Role.RESEARCHER, Role.AUDITOR})
class ParticipantApi {
    private final Oversight oversight;

    ParticipantApi(Oversight oversight) {
        this.oversight = oversight;
    }

    @GetMapping("/api/v1/studies/{studyId}/participants")
    @Operation(summary = "A study's participants by pseudonym, with the state of each consent module")
    Listing<Oversight.ListedParticipant> listParticipants(
            Viewer viewer,
            @PathVariable UUID studyId,
            @RequestParam(defaultValue = "0") int page,
            @RequestParam(defaultValue = "50") int size) {
        return Listing.of(Listing.cut(oversight.participants(viewer, studyId), Listing.paging(page, size)));
    }
}
