package org.tsutae.server.session;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import java.util.UUID;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageRequest;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.server.ResponseStatusException;
import org.tsutae.protocol.Json;
import org.tsutae.server.access.AnyRole;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.patient.Patients;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/api/v1/sessions")
@AnyRole
class SessionApi {
    private static final int MAX_PAGE_SIZE = 1000;
    private static final int MAX_PAGE = 1_000_000;

    private final Patients patients;
    private final Sessions sessions;

    SessionApi(Patients patients, Sessions sessions) {
        this.patients = patients;
        this.sessions = sessions;
    }

    record Listing(List<SessionSummary> items, long total) {}

    record Detail(@JsonUnwrapped SessionSummary summary, List<JsonNode> entries, List<JsonNode> conflictingEntries) {}

    @GetMapping
    Listing list(
            Viewer viewer, @RequestParam(defaultValue = "0") int page, @RequestParam(defaultValue = "50") int size) {
        if (page < 0 || page > MAX_PAGE || size < 1 || size > MAX_PAGE_SIZE) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST,
                    "page runs from 0 to " + MAX_PAGE + ", and size from 1 to " + MAX_PAGE_SIZE + ".");
        }
        Page<SessionSummary> found = sessions.of(patients.visibleTo(viewer), PageRequest.of(page, size));
        return new Listing(found.getContent(), found.getTotalElements());
    }

    @GetMapping("/{id}")
    Detail one(Viewer viewer, @PathVariable UUID id) {
        Sessions.Opened session = sessions.open(viewer, id);
        return new Detail(session.summary(), trees(session.entries()), trees(session.conflicts()));
    }

    @ExceptionHandler
    ProblemDetail malformed(MethodArgumentTypeMismatchException e) {
        String form = e.getRequiredType() == UUID.class ? "a UUID" : "a whole number";
        return ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, e.getName() + " must be " + form + ".");
    }

    private static List<JsonNode> trees(List<StoredEntry> entries) {
        return entries.stream()
                .<JsonNode>map(stored -> Json.read(stored.content(), ObjectNode.class)
                        .put("receivedAt", stored.receivedAt().toString()))
                .toList();
    }
}
