package org.tsutae.server.device;

import java.util.UUID;

/** The device behind a sync request, and the only patient that it speaks for. */
public record Sender(UUID deviceId, UUID patientId) {}
