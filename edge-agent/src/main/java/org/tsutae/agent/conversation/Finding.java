package org.tsutae.agent.conversation;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.guided.Claim;
import org.tsutae.guided.Lexicon;
import org.tsutae.guided.Outlook;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.HunchTried;
import org.tsutae.sessionlog.WordEvent.WordConcluded;

/** A guided word with its evidence weighed: what a screen shows of it, and what may be done about it. */
public final class Finding {
    /** A partner may stand behind a word only once it is likelier than not, "no signal" included. */
    private static final double ACCEPTABLE_FROM = 0.5;

    private static final double SILENT_FROM = 0.9;

    /** A guess as it is shown. Its {@code forms} are empty if it is in no dictionary. */
    public record Shown(Candidate word, List<String> forms, double probability) {}

    private final GuidedWord word;
    private final Lexicon lexicon;
    private final Outlook outlook;
    private final Claim next;
    private final @Nullable String hunch;
    private final Predicate<String> findable;

    Finding(
            GuidedWord word,
            Lexicon lexicon,
            Outlook outlook,
            Claim next,
            @Nullable String hunch,
            Predicate<String> findable) {
        this.word = word;
        this.lexicon = lexicon;
        this.outlook = outlook;
        this.next = next;
        this.hunch = hunch;
        this.findable = findable;
    }

    public GuidedWord word() {
        return word;
    }

    public Outlook outlook() {
        return outlook;
    }

    public List<Shown> guesses() {
        return outlook.guesses().stream()
                .map(guess -> shown(guess.meaning(), guess.probability()))
                .toList();
    }

    public @Nullable Shown hunch() {
        return hunch == null ? null : shown(hunch, 0);
    }

    /** Whether the answers so far are better explained by a coin. */
    public boolean silent() {
        return outlook.noSignal() >= SILENT_FROM;
    }

    public boolean acceptable() {
        return outlook.best().probability() >= ACCEPTABLE_FROM;
    }

    public Question nextQuestion(Language spoken) {
        return new ClaimWording(spoken)
                .question(
                        next,
                        word.answers().nextIsNegated(),
                        reading -> shown(reading, 0).word());
    }

    /** The word, once the answers have confirmed it. */
    public Optional<WordConcluded> confirmation() {
        return outlook.confirmed() ? Optional.of(concluded(WordEvent.Authorship.CONFIRMED)) : Optional.empty();
    }

    public WordEvent accept() {
        Refusal.unless(acceptable());
        return concluded(WordEvent.Authorship.ACCEPTED_BY_PARTNER);
    }

    public WordEvent leaveAsGuess() {
        Refusal.unless(outlook.answers() > 0);
        return concluded(WordEvent.Authorship.GUESSED);
    }

    public WordEvent tryHunch(Candidate candidate) {
        if (!findable.test(candidate.reading())) {
            throw new Refusal("hunch", candidate.text());
        }
        return new HunchTried(candidate);
    }

    private Shown shown(String reading, double probability) {
        return new Shown(new Candidate(lexicon.written(reading), reading), lexicon.writtenForms(reading), probability);
    }

    private WordConcluded concluded(WordEvent.Authorship authorship) {
        Shown best = guesses().get(0);
        return new WordConcluded(
                word.started().wordId(),
                word.started().prompt(),
                best.word(),
                best.forms().size() > 1 ? best.forms() : List.of(),
                best.forms().isEmpty(),
                authorship,
                word.answers().evidence(outlook, word.attempts()),
                null);
    }
}
