package org.tsutae.learning;

/** The trials are too few or too poor to train on. The message is one line that names the cause. */
public final class CalibrationException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public CalibrationException(String message) {
        super(message);
    }
}
