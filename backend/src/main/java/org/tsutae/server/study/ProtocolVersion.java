package org.tsutae.server.study;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.Json;
import org.tsutae.sync.StudyProtocol;

/** Its {@code content} is the JSON of its {@link StudyProtocol}, as homes get it. */
public record ProtocolVersion(
        int version,
        String content,
        String description,
        Instant proposedAt,
        @Nullable Decision decision,
        @Nullable Instant decidedAt,
        String remark)
        implements Reviewed {
    public StudyProtocol protocol() {
        return Json.read(content, StudyProtocol.class);
    }
}
