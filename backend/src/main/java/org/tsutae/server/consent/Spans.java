package org.tsutae.server.consent;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.Consent;
import org.tsutae.consent.ConsentModule;
import org.tsutae.server.study.Reviewed;

/** Works out when one module stood accepted, by going through a {@link Ledger} in order. */
final class Spans {
    private final Ledger ledger;
    private final ConsentModule module;
    private final List<Consent.Span> spans = new ArrayList<>();

    private record Step(Instant at, Runnable effect) {}

    Spans(Ledger ledger, ConsentModule module) {
        this.ledger = ledger;
        this.module = module;
    }

    List<Consent.Span> all() {
        for (Signature signature : ledger.signatures()) {
            sign(signature);
            Instant next = ledger.signatures().stream()
                    .map(Signature::signedAt)
                    .filter(signature.signedAt()::isBefore)
                    .findFirst()
                    .orElse(Instant.MAX);
            Stream.concat(
                            withdrawalsOf(signature),
                            demandsOn(signature).filter(step -> !step.at().isAfter(next)))
                    .sorted(Comparator.comparing(Step::at))
                    .forEach(step -> step.effect().run());
        }
        return List.copyOf(spans);
    }

    private Stream<Step> withdrawalsOf(Signature signature) {
        return ledger.withdrawals().stream()
                .filter(each -> each.signatureId().equals(signature.id())
                        && each.modules().contains(module))
                .map(each -> new Step(each.effectiveAt(), () -> withdraw(each.effectiveAt(), each.erase())));
    }

    private Stream<Step> demandsOn(Signature signature) {
        int signed = ledger.formOf(signature).version();
        return ledger.forms().stream()
                .filter(form -> form.version() > signed
                        && form.demandsReconsent()
                        && form.decision() == Reviewed.Decision.APPROVED)
                .flatMap(form -> Stream.ofNullable(form.decidedAt()))
                .map(at -> new Step(at, () -> {
                    if (!spans.isEmpty() && lastEnd() == null) {
                        endLast(new Consent.End(at, Consent.Ending.NEW_FORM));
                    }
                }));
    }

    private void sign(Signature signature) {
        Consent.End end = lastEnd();
        boolean care = ledger.studyId() == null;
        if (!signature.accepted().contains(module)) {
            withdraw(signature.signedAt(), false);
        } else if (spans.isEmpty()) {
            // The care form also covers what the home recorded before the clinic knew of it.
            spans.add(new Consent.Span(module, care ? null : signature.signedAt(), null));
        } else if (end != null && care && end.why() == Consent.Ending.NEW_FORM) {
            endLast(null);
        } else if (end != null) {
            spans.add(new Consent.Span(module, signature.signedAt(), null));
        }
    }

    private void withdraw(Instant at, boolean erase) {
        Consent.End end = lastEnd();
        if (erase) {
            spans.replaceAll(span -> new Consent.Span(
                    module,
                    span.from(),
                    new Consent.End(span.end() == null ? at : span.end().at(), Consent.Ending.ERASURE)));
        } else if (!spans.isEmpty() && (end == null || end.why() == Consent.Ending.NEW_FORM)) {
            endLast(new Consent.End(end == null ? at : end.at(), Consent.Ending.WITHDRAWN));
        }
    }

    private Consent.@Nullable End lastEnd() {
        return spans.isEmpty() ? null : spans.get(spans.size() - 1).end();
    }

    private void endLast(Consent.@Nullable End end) {
        spans.add(new Consent.Span(module, spans.remove(spans.size() - 1).from(), end));
    }
}
