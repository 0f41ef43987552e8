package org.tsutae.server.enrolment;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.Consent;
import org.tsutae.consent.ConsentModule;
import org.tsutae.consent.Coverage;
import org.tsutae.consent.Recorded;
import org.tsutae.server.consent.Ledger;

/** All of one patient's consents and studies. */
public record Standing(Ledger careLedger, Consent care, List<Participation> studies) {
    public Optional<Participation> in(@Nullable UUID studyId) {
        return studies.stream()
                .filter(each -> each.study().id().equals(studyId))
                .findFirst();
    }

    /** What the server may take in and keep of a session, and show to the patient's clinic and partners. */
    public Coverage forClinic(@Nullable UUID studyId, Recorded session) {
        return Coverage.forClinic(care, in(studyId).map(Participation::consent).orElse(null), session);
    }

    /** Raw data comes ahead of the entries that place it, so it is let in while any consent could cover it. */
    public boolean takesRawData() {
        return couldCoverRawData(care, ConsentModule.CARE_SHARING)
                || studies.stream()
                        .anyMatch(each -> couldCoverRawData(each.consent(), ConsentModule.STUDY_PARTICIPATION));
    }

    public boolean sharesCare() {
        return care.stands(ConsentModule.CARE_SHARING);
    }

    public boolean awaitsErasure() {
        return ledgers().stream().anyMatch(Ledger::awaitsErasure);
    }

    /** Nothing may be kept under care sharing, and no erasure of data may be outstanding. */
    public boolean allowsErasingTheRecord() {
        return !awaitsErasure() && !careLedger.withdrawable().contains(ConsentModule.CARE_SHARING);
    }

    public List<Ledger> ledgers() {
        return Stream.concat(Stream.of(careLedger), studies.stream().map(Participation::ledger))
                .toList();
    }

    private static boolean couldCoverRawData(Consent consent, ConsentModule base) {
        return Stream.of(base, ConsentModule.RAW_SIGNALS)
                .allMatch(module -> consent.spans().stream()
                        .anyMatch(span -> span.module() == module
                                && (span.end() == null || span.end().why() == Consent.Ending.NEW_FORM)));
    }
}
