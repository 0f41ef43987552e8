package org.tsutae.sync;

import java.util.UUID;

/** What the server tells an agent about its patient. */
public record Home(int version, UUID patientId, String patientName, String language, String siteName) {}
