package org.tsutae.server.session;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.HexFormat;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.LogEntry;
import tools.jackson.databind.JsonNode;

/**
 * A log entry as the server keeps it.
 *
 * @param content its JSON, with any fields that this version does not know
 */
public record StoredEntry(UUID sessionId, Instant receivedAt, String content) {

    private static final Pattern LONE_SURROGATE = Pattern.compile("\\p{Cs}");

    /** Half a surrogate pair is legal JSON but has no UTF-8 form, so it keeps its escape. */
    static String textOf(Object sent) {
        String text = Json.write(sent);
        // Nearly all have a UTF-8 form, and trying is many times faster than the search.
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8).equals(text)
                ? text
                : LONE_SURROGATE
                        .matcher(text)
                        .replaceAll(half -> Matcher.quoteReplacement(
                                "\\u" + HexFormat.of().toHexDigits(half.group().charAt(0))));
    }

    public LogEntry entry() {
        return Json.read(content, LogEntry.class);
    }

    /** Whatever the order of fields. */
    boolean saysTheSameAs(String other) {
        return Json.read(content, JsonNode.class).equals(Json.read(other, JsonNode.class));
    }
}
