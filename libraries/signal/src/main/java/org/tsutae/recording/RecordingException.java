package org.tsutae.recording;

import org.jspecify.annotations.Nullable;

/** A recording cannot be read or does not hold what was asked for. The message is one line that names the cause. */
public final class RecordingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public RecordingException(String message) {
        this(message, null);
    }

    public RecordingException(String message, @Nullable Throwable cause) {
        // Messages quote names from files, which may hold line breaks or terminal escapes.
        super(message.replaceAll("\\p{Cc}+", " "), cause);
    }
}
