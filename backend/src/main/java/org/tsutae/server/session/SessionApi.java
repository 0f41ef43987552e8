package org.tsutae.server.session;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.ArraySchema;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.UUID;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.tsutae.protocol.Json;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.AnyRole;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.api.Listing;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

@RestController
@RequestMapping("/api/v1/sessions")
@AnyRole
class SessionApi {
    private final Sessions sessions;

    SessionApi(Sessions sessions) {
        this.sessions = sessions;
    }

    record SessionDetail(
            @JsonUnwrapped SessionSummary summary,

            @ArraySchema(schema = @Schema(type = "object", implementation = Object.class))
            List<JsonNode> entries,

            @ArraySchema(schema = @Schema(type = "object", implementation = Object.class))
            List<JsonNode> conflictingEntries) {}

    @GetMapping
    @Operation(summary = "The sessions that the caller's role, scope and the patients' consent allow, newest first")
    Listing<SessionSummary> listSessions(
            Viewer viewer, @RequestParam(defaultValue = "0") int page, @RequestParam(defaultValue = "50") int size) {
        return Listing.of(sessions.list(viewer, Listing.paging(page, size)));
    }

    @GetMapping("/{sessionId}")
    @Allowed({Role.CLINICIAN, Role.PARTNER, Role.RESEARCHER, Role.AUDITOR})
    @Operation(summary = "One session, with the log entries that the caller may see")
    SessionDetail getSession(Viewer viewer, @PathVariable UUID sessionId) {
        Sessions.Opened session = sessions.open(viewer, sessionId);
        return new SessionDetail(session.summary(), trees(session.entries()), trees(session.conflicts()));
    }

    private static List<JsonNode> trees(List<StoredEntry> entries) {
        return entries.stream()
                .<JsonNode>map(stored -> Json.read(stored.content(), ObjectNode.class)
                        .put("receivedAt", stored.receivedAt().toString()))
                .toList();
    }
}
