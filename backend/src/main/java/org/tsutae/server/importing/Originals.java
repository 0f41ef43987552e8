package org.tsutae.server.importing;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Service;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.rawdata.RawData;
import org.tsutae.server.session.ImportedSessions;

/** Gives an imported file back, byte for byte, a piece at a time. */
@Service
class Originals {
    private final ImportedSessions sessions;
    private final RawData rawData;

    Originals(ImportedSessions sessions, RawData rawData) {
        this.sessions = sessions;
        this.rawData = rawData;
    }

    void send(Viewer viewer, UUID importId, HttpServletResponse response) throws IOException {
        ImportedSessions.Original file = sessions.original(viewer, importId);
        boolean begun = false;
        for (Sha256 name : file.pieces()) {
            // Later than the first, a lost piece leaves the reply short of its stated length.
            byte[] piece = rawData.find(file.patientId(), name).orElseThrow(Absent::new);
            if (!begun) {
                begin(file, response);
                begun = true;
            }
            response.getOutputStream().write(piece);
        }
    }

    private static void begin(ImportedSessions.Original file, HttpServletResponse response) {
        response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
        response.setContentLengthLong(file.bytes());
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(file.name().isBlank() ? "recording" : file.name(), StandardCharsets.UTF_8)
                        .build()
                        .toString());
    }
}
