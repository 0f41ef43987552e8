package org.tsutae.server.importing;

/** The import is no longer this thread's: another took it over, it was erased, or the server is stopping. */
final class TurnLost extends RuntimeException {
    private static final long serialVersionUID = 1L;
}
