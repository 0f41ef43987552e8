package org.tsutae.server.consent;

import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.tsutae.server.text.InvalidInput;

/** A picture of a signed paper. Its kind is told from its first bytes, never from what the browser claims. */
@SuppressWarnings("ArrayRecordComponent") // Only carried, never compared
public record Scan(Kind kind, byte[] content) {
    public enum Kind {
        PDF("application/pdf", "%PDF-"),
        PNG("image/png", "\u0089PNG"),
        JPEG("image/jpeg", "\u00ff\u00d8\u00ff");

        final String mediaType;
        private final String start;

        Kind(String mediaType, String start) {
            this.mediaType = mediaType;
            this.start = start;
        }
    }

    static Scan of(byte[] content) {
        String start = new String(content, 0, Math.min(content.length, 8), StandardCharsets.ISO_8859_1);
        return new Scan(
                Stream.of(Kind.values())
                        .filter(kind -> start.startsWith(kind.start))
                        .findFirst()
                        .orElseThrow(() -> new InvalidInput("scan")),
                content);
    }
}
