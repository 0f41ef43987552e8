package org.tsutae.sessionlog;

/** Stands for an entry that a newer program wrote, or that is malformed. The entry itself is kept as it came. */
public record UnreadableEvent(String type, int version, String cause) implements SessionEvent {}
