package org.tsutae.agent.rehearsal;

import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.partners.Partners;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.study.Bar;
import org.tsutae.agent.study.StudyOffer;
import org.tsutae.agent.vocabulary.OurWords;
import org.tsutae.agent.vocabulary.PatientDictionary;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.LifecycleEvent.Deviation;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sessionlog.WordEvent.Candidate;

/**
 * What a session's instruction comes to in one folder. It is checked whole before anything is recorded.
 *
 * @param study absent for a care session
 */
record SessionPlan(
        Partner partner,
        @Nullable UUID study,
        String prompt,
        @Nullable Candidate word,
        @Nullable Deviation deviation) {
    static SessionPlan of(
            Instruction wanted, AgentFolder folder, Clock clock, Language language, List<StudyOffer> offers) {
        UUID study = Boolean.TRUE.equals(wanted.study()) ? study(offers) : null;
        Deviation kind = wanted.deviation();
        if (kind != null && study == null) {
            throw new IllegalArgumentException("only a study session can have a deviation");
        } else if (kind != null && kind != Deviation.INTERRUPTED && !Bedside.REPORTABLE.contains(kind)) {
            throw new IllegalArgumentException(kind + " comes from the study's terms, and cannot be rehearsed");
        }
        return new SessionPlan(
                partner(Objects.requireNonNullElse(wanted.partner(), "").strip(), folder, clock),
                study,
                Objects.requireNonNullElse(
                        wanted.prompt(), Messages.in(language).get("say.anyWord")),
                wanted.word() == null
                        ? null
                        : lookUp(new PatientDictionary(new OurWords(folder)).in(language), wanted.word()),
                kind);
    }

    /** Gets no PIN here, so that whoever opens the console later finds nobody in their way. */
    private static Partner partner(String name, AgentFolder folder, Clock clock) {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("a session needs its partner's name");
        }
        Partners partners = new Partners(folder, clock);
        return Stream.concat(partners.all().stream(), partners.withoutPin().stream())
                .filter(partner -> partner.name().equals(name))
                .findFirst()
                .orElse(new Partner(
                        UUID.nameUUIDFromBytes((folder.agentId() + name).getBytes(StandardCharsets.UTF_8)), name));
    }

    private static Candidate lookUp(Dictionary dictionary, String text) {
        return dictionary.words().stream()
                .filter(word -> word.text().equals(text))
                .findFirst()
                .or(() -> dictionary.find(text).stream().findFirst())
                .map(word -> new Candidate(word.text(), word.reading()))
                .orElseThrow(() -> new IllegalArgumentException(
                        "the " + dictionary.language().code() + " dictionary has no word " + text));
    }

    /** The first that is open, or else any, so that the refusal says why not. */
    private static UUID study(List<StudyOffer> offers) {
        return offers.stream()
                .min(Comparator.comparing(offer -> offer.bar() != null))
                .orElseThrow(() -> new Refusal("study." + Bar.NOT_ENROLLED))
                .terms()
                .studyId();
    }
}
