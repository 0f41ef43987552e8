package org.tsutae.server.consent;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tsutae.consent.Consent;
import org.tsutae.consent.ConsentModule;
import org.tsutae.consent.Recorded;
import org.tsutae.server.study.Reviewed;

/** Holds the spans against a plain replay of generated histories. */
class LedgerTest {
    private static final UUID STUDY = new UUID(0, 1);
    private static final ConsentModule MODULE = ConsentModule.RAW_SIGNALS;

    private enum Step {
        ACCEPT,
        DECLINE,
        WITHDRAW,
        ERASE,
        NEW_FORM,
        NEW_FORM_THAT_DEMANDS
    }

    @Test
    void aStudysDataIsCoveredJustWhenConsentStoodAndNoErasureFollowed() {
        Random random = new Random(11);
        int covered = 0;
        for (int round = 0; round < 2000; round++) {
            List<Step> steps = Stream.concat(
                            Stream.of(Step.ACCEPT),
                            random.ints(random.nextInt(9), 0, Step.values().length)
                                    .mapToObj(i -> Step.values()[i]))
                    .toList();
            Consent consent = ledger(STUDY, steps).consent();
            boolean stands = false;
            for (int i = 0; i < steps.size(); i++) {
                stands = steps.get(i) == Step.ACCEPT || (stands && steps.get(i) == Step.NEW_FORM);
                boolean expected = stands && steps.lastIndexOf(Step.ERASE) < i;
                assertThat(consent.covers(MODULE, after(i)))
                        .as("%s after step %d", steps, i)
                        .isEqualTo(expected);
                covered += expected ? 1 : 0;
            }
            assertThat(consent.stands(MODULE)).as("%s", steps).isEqualTo(stands);
            assertThat(consent.covers(MODULE, after(-1))).isFalse();
        }
        assertThat(covered).isGreaterThan(2000);
    }

    @Test
    void careReachesBackOverTheTimeBeforeSigningButNeverOverAWithdrawal() {
        Consent resigned = ledger(null, List.of(Step.ACCEPT, Step.NEW_FORM_THAT_DEMANDS, Step.ACCEPT))
                .consent();
        assertThat(IntStream.range(-1, 3).mapToObj(i -> resigned.covers(MODULE, after(i))))
                .containsOnly(true);
        Consent withdrawn = ledger(null, List.of(Step.ACCEPT, Step.NEW_FORM_THAT_DEMANDS, Step.WITHDRAW, Step.ACCEPT))
                .consent();
        assertThat(IntStream.range(-1, 4).mapToObj(i -> withdrawn.covers(MODULE, after(i))))
                .containsExactly(true, true, false, false, true);
        Consent erased =
                ledger(null, List.of(Step.ACCEPT, Step.ERASE, Step.ACCEPT)).consent();
        assertThat(IntStream.range(-1, 3).mapToObj(i -> erased.covers(MODULE, after(i))))
                .containsExactly(false, false, false, true);
    }

    private static Recorded after(int step) {
        Instant at = at(step).plusSeconds(1);
        return new Recorded(at, at, at);
    }

    private static Instant at(int step) {
        return Instant.EPOCH.plusSeconds(100L * (step + 2));
    }

    private static Ledger ledger(UUID studyId, List<Step> steps) {
        List<Form> forms = new ArrayList<>(List.of(form(studyId, 1, false, Instant.EPOCH)));
        List<Signature> signatures = new ArrayList<>();
        List<Withdrawal> withdrawals = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            switch (step) {
                case ACCEPT, DECLINE ->
                    signatures.add(new Signature(
                            UUID.randomUUID(),
                            STUDY,
                            forms.get(forms.size() - 1).id(),
                            "en",
                            "",
                            step == Step.ACCEPT ? Set.of(MODULE) : Set.of(),
                            "",
                            null,
                            Signature.Meaning.GIVEN,
                            "",
                            "",
                            STUDY,
                            at(i),
                            false));
                case WITHDRAW, ERASE ->
                    withdrawals.add(new Withdrawal(
                            UUID.randomUUID(),
                            signatures.get(signatures.size() - 1).id(),
                            Set.of(MODULE),
                            step == Step.ERASE,
                            "",
                            null,
                            at(i),
                            at(i),
                            null));
                case NEW_FORM, NEW_FORM_THAT_DEMANDS ->
                    forms.add(form(studyId, forms.size() + 1, step != Step.NEW_FORM, at(i)));
            }
        }
        return new Ledger(studyId, forms, signatures, withdrawals);
    }

    private static Form form(UUID studyId, int version, boolean demands, Instant at) {
        return new Form(UUID.randomUUID(), studyId, version, "", "", demands, at, Reviewed.Decision.APPROVED, at, "");
    }
}
