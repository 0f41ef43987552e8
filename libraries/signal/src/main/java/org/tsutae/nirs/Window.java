package org.tsutae.nirs;

/** Seconds after the start of the answer. */
record Window(double startSeconds, double endSeconds) {
    Window later(double seconds) {
        return new Window(startSeconds + seconds, endSeconds + seconds);
    }
}
