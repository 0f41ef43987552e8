package org.tsutae.server.intake;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.access.NoAccount;
import org.tsutae.server.device.Devices;
import org.tsutae.server.device.PairingRefused;
import org.tsutae.server.device.Pairings;
import org.tsutae.server.device.Sender;
import org.tsutae.server.rawdata.RawData;
import org.tsutae.server.session.SessionLogs;
import org.tsutae.server.text.Names;
import org.tsutae.sync.CheckIn;
import org.tsutae.sync.Delivery;
import org.tsutae.sync.Pairing;
import org.tsutae.sync.Sync;

/** The routes of {@link Sync}. It reads and writes with the protocol's own JSON rules, as the agent does. */
@RestController
@NoAccount
class SyncController {
    /** Anyone may call pairing, so it gets far less room than a batch. */
    private static final int MAX_PAIRING_BYTES = 8 << 10;

    private final Pairings pairings;
    private final Devices devices;
    private final RawData rawData;
    private final SessionLogs logs;

    SyncController(Pairings pairings, Devices devices, RawData rawData, SessionLogs logs) {
        this.pairings = pairings;
        this.devices = devices;
        this.rawData = rawData;
        this.logs = logs;
    }

    private record Versioned(int version) {}

    @PostMapping(Sync.PAIRINGS)
    ResponseEntity<byte[]> pair(HttpServletRequest request) {
        return json(
                pairings.redeem(message(request, Pairing.Request.class, MAX_PAIRING_BYTES), request.getRemoteAddr()));
    }

    @PostMapping(Sync.CHECK_INS)
    ResponseEntity<byte[]> checkIn(@AuthenticationPrincipal Sender sender, HttpServletRequest request) {
        return json(devices.checkIn(sender, message(request, CheckIn.class, Sync.MAX_MESSAGE_BYTES)));
    }

    @PutMapping(Sync.BLOBS + "{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void putBlob(@AuthenticationPrincipal Sender sender, @PathVariable String name, HttpServletRequest request)
            throws IOException {
        if (!rawData.keep(sender.patientId(), new Sha256(name), body(request, Sync.MAX_BLOB_BYTES))) {
            throw new ResponseStatusException(HttpStatus.UNPROCESSABLE_CONTENT, "The bytes do not have that SHA-256.");
        }
    }

    @PostMapping(Sync.ENTRIES)
    ResponseEntity<byte[]> deliver(@AuthenticationPrincipal Sender sender, HttpServletRequest request) {
        Delivery.Batch batch = message(request, Delivery.Batch.class, Sync.MAX_MESSAGE_BYTES);
        if (batch.entries().size() > Sync.MAX_BATCH_ENTRIES) {
            throw tooLarge("A batch holds at most " + Sync.MAX_BATCH_ENTRIES + " entries.");
        }
        return json(new Delivery.Receipts(Sync.VERSION, logs.append(sender, batch.entries())));
    }

    @ExceptionHandler
    ProblemDetail unreadable(ProtocolException e) {
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.BAD_REQUEST, Names.clip(String.valueOf(e.getMessage()), 300));
    }

    @ExceptionHandler
    ProblemDetail refused(PairingRefused e) {
        HttpStatus status = switch (e.refusal()) {
            case UNKNOWN_CODE -> HttpStatus.NOT_FOUND;
            case EXPIRED_CODE, USED_CODE -> HttpStatus.GONE;
            case OTHER_PATIENT -> HttpStatus.CONFLICT;
            case TOO_MANY_TRIES -> HttpStatus.TOO_MANY_REQUESTS;
        };
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(status, e.getMessage());
        problem.setType(e.refusal().problemType());
        return problem;
    }

    private static <T> T message(HttpServletRequest request, Class<T> type, int maxBytes) {
        byte[] body = body(request, maxBytes);
        int version = Json.read(body, Versioned.class).version();
        if (version != Sync.VERSION) {
            throw new ProtocolException("this server speaks sync version " + Sync.VERSION + ", not " + version);
        }
        return Json.read(body, type);
    }

    private static byte[] body(HttpServletRequest request, int maxBytes) {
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

    private static ResponseStatusException tooLarge(String limit) {
        return new ResponseStatusException(HttpStatus.CONTENT_TOO_LARGE, limit);
    }

    private static ResponseEntity<byte[]> json(Object message) {
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .body(Json.write(message).getBytes(StandardCharsets.UTF_8));
    }
}
