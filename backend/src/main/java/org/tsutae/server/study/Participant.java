package org.tsutae.server.study;

import java.util.UUID;

/** Someone who has answered a study's consent form. The pseudonym is drawn at random, and differs from study to study. */
public record Participant(UUID studyId, UUID patientId, String pseudonym) {}
