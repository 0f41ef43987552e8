package org.tsutae.server.patient;

import org.tsutae.server.access.Viewer;

/** The patient is at the new site already. */
public record PatientTransferred(Viewer by, Patient patient) {}
