package org.tsutae.server.study;

import io.swagger.v3.oas.annotations.Operation;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.tsutae.server.access.AnyRole;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.api.Listing;
import org.tsutae.sync.StudyProtocol;

@RestController
@AnyRole
class StudyApi {
    private final Studies studies;

    StudyApi(Studies studies) {
        this.studies = studies;
    }

    /** Its {@code protocol} is the one in force, if there is one. */
    record ListedStudy(
            UUID id,
            String title,
            String summary,
            Study.Status status,
            List<UUID> siteIds,
            @Nullable StudyProtocol protocol) {}

    @GetMapping("/api/v1/studies")
    @Operation(summary = "A researcher's or auditor's studies, or those at a clinician's sites")
    Listing<ListedStudy> listStudies(
            Viewer viewer, @RequestParam(defaultValue = "0") int page, @RequestParam(defaultValue = "50") int size) {
        return Listing.of(Listing.cut(studies.visibleTo(viewer), Listing.paging(page, size))
                .map(study -> new ListedStudy(
                        study.id(),
                        study.title(),
                        study.summary(),
                        study.status(),
                        study.siteIds(),
                        study.protocolInForce().map(ProtocolVersion::protocol).orElse(null))));
    }
}
