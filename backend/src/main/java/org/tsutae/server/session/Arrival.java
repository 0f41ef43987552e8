package org.tsutae.server.session;

import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SessionEvent;

/** An entry as it was sent, with its event decoded once, and its place in its batch. */
record Arrival(int place, LogEntry entry, SessionEvent event, String content) {}
