package org.tsutae.sync;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Log entries on their way to the server, and what became of each. */
public final class Delivery {
    private Delivery() {}

    /** Each entry is a {@code LogEntry}, left unparsed so that a bad one is refused alone. */
    public record Batch(int version, List<JsonNode> entries) {}

    /** One receipt for each entry, in the batch's order. */
    public record Receipts(int version, List<Receipt> receipts) {}

    public record Receipt(Status status, @Nullable String reason) {}

    public enum Status {
        /** Durable on the server, now or from an earlier try. */
        STORED,
        /** The server has other content under this id or sequence number. It keeps and shows both. */
        CONFLICT,
        /** Not stored. The agent keeps it, and goes on with the rest. */
        REFUSED,
        /** Not stored, because no consent covers it. The agent holds it, and offers it again when consent changes. */
        NOT_COVERED
    }
}
