package org.tsutae.server.importing;

import java.util.Optional;
import org.tsutae.consent.ConsentModule;
import org.tsutae.server.enrolment.Standing;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.text.InvalidInput;

/** Why a file was not imported. The names are stored, and are given by the API. */
public enum Fault {
    UNREADABLE,
    NO_DATE,
    TOO_MANY_SAMPLES,
    NO_CONSENT,
    /** Consent stands now, but does not reach back to the recording. */
    NOT_COVERED,
    RECORD_CLOSED,
    /** A transfer or a change to their account took the patient out of the clinician's scope. */
    OUT_OF_SCOPE,
    INTERRUPTED,
    SERVER;

    /** What keeps any file out of this record just now. */
    static Optional<Fault> barring(Patient patient, Standing standing) {
        if (patient.closure() != null) {
            return Optional.of(RECORD_CLOSED);
        }
        boolean consented = standing.sharesCare() && standing.care().stands(ConsentModule.RAW_SIGNALS);
        return consented ? Optional.empty() : Optional.of(NO_CONSENT);
    }

    InvalidInput told(String detail) {
        return new InvalidInput("import." + name(), detail);
    }
}
