package org.tsutae.sessionlog;

import java.time.Instant;
import java.util.Map;
import java.util.UUID;

/**
 * The terms under which a study session began.
 *
 * @param termsIssuedAt by the server's clock: the session cannot be older
 * @param parameters those of its method, as the agent used them
 */
public record StudySession(
        UUID studyId, String title, int protocolVersion, Instant termsIssuedAt, Map<String, Double> parameters) {}
