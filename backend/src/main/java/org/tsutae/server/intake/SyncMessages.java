package org.tsutae.server.intake;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.server.ResponseStatusException;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.sync.Sync;

/** Reads and writes sync's bodies with the protocol's own JSON rules, as the agent does, and within its limits. */
public final class SyncMessages {
    private SyncMessages() {}

    private record Versioned(int version) {}

    public static <T> T read(HttpServletRequest request, Class<T> type) {
        return read(request, type, Sync.MAX_MESSAGE_BYTES);
    }

    static <T> T read(HttpServletRequest request, Class<T> type, int maxBytes) {
        byte[] body = body(request, maxBytes);
        int version = Json.read(body, Versioned.class).version();
        if (version != Sync.VERSION) {
            throw new ProtocolException("this server speaks sync version " + Sync.VERSION + ", not " + version);
        }
        return Json.read(body, type);
    }

    static byte[] body(HttpServletRequest request, int maxBytes) {
        try {
            if (request.getContentLengthLong() <= maxBytes) {
                byte[] body = request.getInputStream().readNBytes(maxBytes + 1);
                if (body.length <= maxBytes) {
                    return body;
                }
            }
        } catch (IOException e) {
            throw new ResponseStatusException(HttpStatus.REQUEST_TIMEOUT, "The upload broke off.", e);
        }
        throw tooLarge("The body may be at most " + maxBytes + " bytes.");
    }

    public static ResponseStatusException tooLarge(String limit) {
        return new ResponseStatusException(HttpStatus.CONTENT_TOO_LARGE, limit);
    }

    public static ResponseEntity<byte[]> json(Object message) {
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .body(Json.write(message).getBytes(StandardCharsets.UTF_8));
    }
}
