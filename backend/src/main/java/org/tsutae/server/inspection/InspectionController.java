package org.tsutae.server.inspection;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Checkpoint;
import org.tsutae.server.text.CsvDownload;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;

@Controller
@RequestMapping("/audit")
@Allowed({Role.AUDITOR, Role.ADMIN})
class InspectionController {
    private final Inspections inspections;

    InspectionController(Inspections inspections) {
        this.inspections = inspections;
    }

    @GetMapping
    ModelAndView search(
            Viewer viewer, Inspections.Search search, @RequestParam(required = false) @Nullable Long before) {
        List<TrailView.Row> rows = inspections.search(viewer, search, before);
        return new ModelAndView(
                "server/audit",
                Map.of(
                        "rows",
                        rows,
                        "more",
                        rows.size() == Inspections.PAGE_SIZE,
                        "search",
                        search,
                        "choices",
                        inspections.choices(viewer)));
    }

    @GetMapping("/trail.csv")
    void export(Viewer viewer, Inspections.Search search, HttpServletResponse response) throws IOException {
        Inspections.Pages pages = inspections.export(viewer, search);
        try (CsvDownload csv = new CsvDownload(
                response,
                "audit-trail.csv",
                "entry",
                "time",
                "role",
                "actor",
                "action",
                "record",
                "study",
                "participants",
                "changes",
                "reason",
                "hash")) {
            for (List<TrailView.Row> rows = pages.below(null);
                    !rows.isEmpty();
                    rows = pages.below(rows.get(rows.size() - 1).sequence())) {
                for (TrailView.Row row : rows) {
                    csv.row(
                            row.sequence(),
                            row.at(),
                            row.role(),
                            row.actor(),
                            row.action(),
                            row.subjectId(),
                            row.study(),
                            String.join(" ", row.participants()),
                            Json.write(row.changes()),
                            row.reason(),
                            row.hash());
                }
            }
        }
    }

    @GetMapping("/verification")
    ModelAndView verify(Viewer viewer) {
        return new ModelAndView(
                "server/audit-verification", Map.of("verification", inspections.verify(viewer, List.of())));
    }

    @PostMapping("/verification")
    ModelAndView verifyAgainst(Viewer viewer, @RequestParam MultipartFile checkpoint) throws IOException {
        Checkpoint kept;
        try {
            kept = Checkpoint.read(checkpoint.getBytes());
        } catch (ProtocolException e) {
            throw new InvalidInput("checkpoint", Names.clip(String.valueOf(e.getMessage()), 200));
        }
        return new ModelAndView(
                "server/audit-verification",
                Map.of("verification", inspections.verify(viewer, List.of(kept)), "kept", kept));
    }

    @PostMapping("/checkpoint")
    ResponseEntity<byte[]> checkpoint(Viewer viewer) {
        Checkpoint checkpoint = inspections.checkpoint(viewer);
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename("tsutae-checkpoint-" + checkpoint.entries() + ".json")
                                .build()
                                .toString())
                .body(Json.write(checkpoint).getBytes(StandardCharsets.UTF_8));
    }
}
