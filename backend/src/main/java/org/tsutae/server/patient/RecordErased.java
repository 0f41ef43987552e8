package org.tsutae.server.patient;

import java.util.UUID;

/** Whatever names or quotes this patient must go, in the same transaction. */
public record RecordErased(UUID patientId) {}
