package org.tsutae.agent.console;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tsutae.agent.vocabulary.OwnWord;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.consent.ConsentModule;
import org.tsutae.language.Language;
import org.tsutae.sync.Vocabulary;

/** The family's own words, such as names and favourite things. */
final class OurWordsPages {
    private static final String PAGE = "/words";
    private static final int CLINIC_WORDS_SHOWN = 200;

    private final Household home;

    OurWordsPages(Household home) {
        this.home = home;
    }

    void addTo(Routes routes) {
        routes.page(PAGE, this::list);
        routes.action(PAGE, visit -> {
            Language language =
                    visit.field("language").isEmpty() ? home.patientLanguage(visit.language()) : visit.languageField();
            String text = visit.text("text", TypedWord.LONGEST);
            home.words().add(language, text, reading(language, text, visit.text("reading", TypedWord.LONGEST)));
            home.clinic().syncNow();
            return PAGE;
        });
        routes.step(PAGE, "/remove", visit -> {
            List<OwnWord> removable =
                    home.words().own().stream().filter(OwnWord::removable).toList();
            home.words()
                    .remove(visit.choice("id", removable, word -> word.id().toString())
                            .id());
        });
    }

    private Screen list(Visit visit) {
        List<OwnWord> own = home.words().own();
        Set<List<String>> listed =
                own.stream().map(word -> List.of(word.text(), word.reading())).collect(Collectors.toSet());
        List<Vocabulary.Entry> fromClinic = home.words().fromClinic().stream()
                .filter(entry -> !listed.contains(List.of(entry.text(), entry.reading())))
                .sorted(Comparator.comparing(entry -> !entry.personal()))
                .toList();
        return new Screen("words")
                .with("own", own)
                .with(
                        "fromClinic",
                        fromClinic.stream().limit(CLINIC_WORDS_SHOWN).toList())
                .with("clinicCount", fromClinic.size())
                .with(
                        "shared",
                        home.clinic()
                                .home()
                                .filter(known -> known.care().stands(ConsentModule.CARE_SHARING))
                                .isPresent())
                .with("wordLanguage", home.patientLanguage(visit.language()).code());
    }

    /** A reading of kanji is only ever proposed: names are often read otherwise than the common word. */
    private static String reading(Language language, String text, String typed) {
        if (text.isEmpty()) {
            throw new Refusal("noWord");
        }
        Optional<String> proposed =
                typed.isEmpty() && language == Language.JA ? TypedWord.proposedReading(text) : Optional.empty();
        if (proposed.isPresent()) {
            throw new Refusal("words.checkReading", text, proposed.get());
        }
        return TypedWord.readingOf(language, typed.isEmpty() ? text : typed);
    }
}
