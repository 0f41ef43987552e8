package org.tsutae.agent.console;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.Consent;
import org.tsutae.consent.ConsentModule;
import org.tsutae.sync.Home;
import org.tsutae.sync.StudyTerms;

/**
 * What one consent lets leave the home from now on.
 *
 * @param study its title; absent for care
 */
public record Sharing(@Nullable String study, boolean sessions, boolean words, boolean signals) {
    static List<Sharing> of(Home home) {
        boolean care = home.care().stands(ConsentModule.CARE_SHARING);
        boolean careSignals = care && home.care().stands(ConsentModule.RAW_SIGNALS);
        return Stream.concat(
                        Stream.of(new Sharing(null, care, care, careSignals)),
                        home.studies().stream().map(Sharing::of))
                .toList();
    }

    private static Sharing of(StudyTerms study) {
        Consent consent = study.consent();
        boolean takesPart = consent.stands(ConsentModule.STUDY_PARTICIPATION);
        return new Sharing(
                study.title(),
                takesPart,
                takesPart && consent.stands(ConsentModule.WORD_CONTENT),
                takesPart && consent.stands(ConsentModule.RAW_SIGNALS));
    }
}
