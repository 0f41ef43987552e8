package org.tsutae.server.importing;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.time.LocalDate;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.patient.Patients;

@RestController
@RequestMapping("/api/v1")
@Allowed(Role.CLINICIAN)
class ImportApi {
    private final Uploads uploads;
    private final Imports imports;
    private final Originals originals;
    private final Patients patients;
    private final MessageSource messages;

    ImportApi(Uploads uploads, Imports imports, Originals originals, Patients patients, MessageSource messages) {
        this.uploads = uploads;
        this.imports = imports;
        this.originals = originals;
        this.patients = patients;
        this.messages = messages;
    }

    record RecordingImport(
            UUID id,
            ImportStatus.State state,
            int percent,
            @Nullable UUID sessionId,
            @Nullable Fault fault,
            @Nullable String cause) {}

    @PostMapping(
            path = "/patients/{patientId}/imports",
            consumes = {MediaType.APPLICATION_OCTET_STREAM_VALUE, "text/*"})
    @Operation(
            summary = "Imports the recording file that is the body: 202, or 200 if the record has that file already",
            requestBody =
                    @RequestBody(
                            required = true,
                            content =
                                    @Content(
                                            mediaType = MediaType.APPLICATION_OCTET_STREAM_VALUE,
                                            schema = @Schema(type = "string", format = "binary"))))
    ResponseEntity<RecordingImport> importRecording(
            Viewer viewer,
            @PathVariable UUID patientId,
            @Parameter(description = "In Hz, for a table without times") @RequestParam(required = false) @Nullable
                    Double rate,
            @Parameter(description = "Of the recording, for a file without a date")
                    @RequestParam(required = false)
                    @Nullable
                    LocalDate day,
            @Parameter(description = "attachment; filename=…")
                    @RequestHeader(name = HttpHeaders.CONTENT_DISPOSITION, required = false)
                    @Nullable
                    String name,
            HttpServletRequest request,
            Locale locale)
            throws IOException {
        Uploads.Taken taken = uploads.take(
                viewer,
                patientId,
                Upload.ofBody(name, rate, day),
                request.getContentLengthLong(),
                request::getInputStream);
        return ResponseEntity.status(taken.repeated() ? HttpStatus.OK : HttpStatus.ACCEPTED)
                .location(URI.create("/api/v1/imports/" + taken.id()))
                .body(getImport(viewer, taken.id(), locale));
    }

    @GetMapping("/imports/{importId}")
    @Operation(summary = "How far an import has come, and then its session or why it failed")
    RecordingImport getImport(Viewer viewer, @PathVariable UUID importId, Locale locale) {
        ImportStatus status = imports.status(viewer, importId);
        Fault fault = status.fault();
        if (fault != null) {
            // The cause may quote the file.
            patients.read(viewer, status.patientId(), ImportAction.IMPORT_READ);
        }
        return new RecordingImport(
                importId,
                status.state(),
                status.percent(),
                status.state() == ImportStatus.State.DONE ? importId : null,
                fault,
                fault == null ? null : fault.told(status.detail()).explain(messages, locale));
    }

    @GetMapping("/imports/{importId}/file")
    @Operation(summary = "The imported file, as it came")
    void getImportedFile(Viewer viewer, @PathVariable UUID importId, HttpServletResponse response) throws IOException {
        originals.send(viewer, importId, response);
    }
}
