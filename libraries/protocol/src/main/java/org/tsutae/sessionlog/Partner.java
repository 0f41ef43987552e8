package org.tsutae.sessionlog;

import java.util.UUID;

/** The person at the bedside. */
public record Partner(UUID id, String name) {}
