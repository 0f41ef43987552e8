package org.tsutae.recording;

/** Follows a trigger code from sample to sample. What it holds at the first sample began before the recording. */
public final class CodeChanges {
    private long last;
    private boolean begun;

    /** Whether the code has just changed to a value other than 0. */
    public boolean isOnset(long code) {
        boolean onset = begun && code != last && code != 0;
        begun = true;
        last = code;
        return onset;
    }
}
