package org.tsutae.server.importing;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.ModelAndView;
import org.tsutae.server.access.Allowed;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;

@Controller
@Allowed(Role.CLINICIAN)
class ImportController {
    private final Uploads uploads;
    private final Imports imports;
    private final Originals originals;
    private final Patients patients;

    ImportController(Uploads uploads, Imports imports, Originals originals, Patients patients) {
        this.uploads = uploads;
        this.imports = imports;
        this.originals = originals;
        this.patients = patients;
    }

    record Progress(ImportStatus.State state, int percent) {}

    /** The page's script sends the file as the body, which streams. Without it, the form comes within a form's limit. */
    @PostMapping("/patients/{patientId}/imports")
    ResponseEntity<Void> upload(
            Viewer viewer,
            @PathVariable UUID patientId,
            @RequestParam(required = false) @Nullable Double rate,
            @RequestParam(required = false) @Nullable LocalDate day,
            @RequestParam(required = false) @Nullable MultipartFile file,
            HttpServletRequest request)
            throws IOException {
        Uploads.Taken taken = file == null
                ? uploads.take(
                        viewer,
                        patientId,
                        Upload.ofBody(request.getHeader(HttpHeaders.CONTENT_DISPOSITION), rate, day),
                        request.getContentLengthLong(),
                        request::getInputStream)
                : uploads.take(
                        viewer,
                        patientId,
                        new Upload(Objects.toString(file.getOriginalFilename(), ""), rate, day),
                        file.getSize(),
                        file);
        return ResponseEntity.status(file == null ? HttpStatus.ACCEPTED : HttpStatus.SEE_OTHER)
                .location(URI.create("/imports/" + taken.id() + (taken.repeated() ? "?repeated=true" : "")))
                .build();
    }

    @GetMapping("/imports/{importId}")
    ModelAndView show(
            Viewer viewer, @PathVariable UUID importId, @RequestParam(defaultValue = "false") boolean repeated) {
        ImportStatus status = imports.status(viewer, importId);
        if (status.state() == ImportStatus.State.DONE && !repeated) {
            return new ModelAndView("redirect:/sessions/" + importId);
        }
        Patient patient = patients.read(viewer, status.patientId(), ImportAction.IMPORT_READ);
        return new ModelAndView(
                "server/import", Map.of("patient", patient, "status", status, "imports", imports.of(patient)));
    }

    @GetMapping("/imports/{importId}/progress")
    @ResponseBody
    Progress progress(Viewer viewer, @PathVariable UUID importId) {
        ImportStatus status = imports.status(viewer, importId);
        return new Progress(status.state(), status.percent());
    }

    @GetMapping("/imports/{importId}/file")
    void download(Viewer viewer, @PathVariable UUID importId, HttpServletResponse response) throws IOException {
        originals.send(viewer, importId, response);
    }
}
