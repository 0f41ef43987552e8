package org.tsutae.sessionlog;

import java.util.List;

/** Where a session's samples came from. Anything but a {@link Kind#DEVICE} is marked as such wherever it shows. */
public record Source(Kind kind, String name, List<String> channels, double rateHz) {

    public enum Kind {
        DEVICE,
        SIMULATOR,
        REPLAY,
        /** No samples: the partner read the patient's answers from a blink or another aid, and keyed them in. */
        KEYED,
        /** A file that was recorded elsewhere, and that a clinician put into the record. */
        IMPORT;

        /** Whether no patient was answering. */
        public boolean standsIn() {
            return this == SIMULATOR || this == REPLAY;
        }
    }
}
