package org.tsutae.server.patient;

import java.util.UUID;
import org.tsutae.server.access.Viewer;

public record RecordClosed(Viewer by, UUID patientId) {}
