package org.tsutae.server.session;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.device.Sender;

/** Who writes to a patient's session log: one of the home's devices, or else a clinician who imports a file. */
public record Origin(
        UUID patientId,
        Actor actor,
        @Nullable UUID deviceId,
        @Nullable UUID importedBy) {

    public static Origin home(Sender sender) {
        return new Origin(sender.patientId(), Actor.device(sender.deviceId()), sender.deviceId(), null);
    }

    /** The caller has checked that the patient is in the clinician's scope. */
    public static Origin importer(Viewer clinician, UUID patientId) {
        return new Origin(patientId, Actor.of(clinician), null, clinician.accountId());
    }
}
