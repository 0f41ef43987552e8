package org.tsutae.server.consent;

import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.tsutae.server.access.Role;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.partner.Representatives;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.text.InvalidInput;

/** Who may sign or withdraw for a patient today, through this viewer's hands. */
@Component
public class Signers {
    private final Representatives representatives;
    private final Clock clock;

    Signers(Representatives representatives, Clock clock) {
        this.representatives = representatives;
        this.clock = clock;
    }

    /** Without an authority, the patient. */
    public record Signer(String name, @Nullable UUID authorityId) {
        String capacity() {
            return authorityId == null ? "PATIENT" : "REPRESENTATIVE";
        }
    }

    /** A clinician records the will of the patient or of any representative. A partner can only be a representative themselves. */
    public List<Signer> available(Viewer viewer, Patient patient) {
        boolean clinician = viewer.is(Role.CLINICIAN);
        Stream<Signer> others = representatives.of(patient.id()).stream()
                .filter(authority -> authority.holdsOn(LocalDate.now(clock))
                        && (clinician || authority.partnerId().equals(viewer.accountId())))
                .map(authority -> new Signer(authority.partnerName(), authority.id()));
        return Stream.concat(clinician ? Stream.of(new Signer(patient.name(), null)) : Stream.empty(), others)
                .toList();
    }

    Signer require(Viewer viewer, Patient patient, @Nullable UUID authorityId) {
        return available(viewer, patient).stream()
                .filter(signer -> Objects.equals(signer.authorityId(), authorityId))
                .findFirst()
                .orElseThrow(() -> new InvalidInput("no-authority"));
    }
}
