package org.tsutae.agent.conversation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.tsutae.agent.word.Questions;
import org.tsutae.agent.wording.Messages;
import org.tsutae.guided.Aspect;
import org.tsutae.guided.Claim;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceStarted;
import org.tsutae.sessionlog.ChoiceEvent.Option;
import org.tsutae.sessionlog.ChoiceEvent.Subject;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.WordEvent.Candidate;

/**
 * Puts claims into the words of one language. A reversed question asks for "something other than", and never has a
 * "not": "yes" to a negative question means opposite things in English and Japanese.
 */
public final class ClaimWording {
    private static final int FACTS = 8;
    private static final int PLACES_WITH_NAMES = 3;
    private static final Set<String> ROWS_WITH_VOICED_KANA = Set.of("K", "S", "T", "H");

    private final Messages phrases;
    private final Questions lists;

    public ClaimWording(Language spoken) {
        this.phrases = Messages.in(spoken);
        this.lists = Questions.in(spoken);
    }

    /** A question about the patient's word. {@code written} gives the word that stands for a reading. */
    public Question question(Claim claim, boolean negated, Function<String, Candidate> written) {
        String text = claim.aspect() == Aspect.WORD
                ? phrases.get(
                        negated ? "say.groupOther" : "say.group",
                        list(lists.named(claim.among().stream().map(written).toList()), negated))
                : aboutPosition(claim, negated);
        return question(Question.Purpose.GUIDED, text, claim, negated);
    }

    /** A question whose answer everyone knows. The lowest bit is the answer, and higher ones pick the fact. */
    public Question check(long randomBits) {
        boolean yes = (randomBits & 1) == 1;
        return new Question(
                Question.Purpose.CHECK,
                phrases.get("say.fact." + yes + "." + (1 + (randomBits >>> 1) % FACTS)),
                yes,
                null);
    }

    Question question(ChoiceStarted choice, Claim claim, boolean negated) {
        String text;
        if (choice.subject() == Subject.YES_OR_NO) {
            text = phrases.get(negated ? "say.choice.isNo" : "say.choice.isYes", choice.prompt());
        } else {
            // "None of these" is asked as "other than all the rest".
            boolean none = claim.among().equals(List.of(Option.NONE));
            boolean other = negated != none;
            List<String> labels = choice.options().stream()
                    .filter(option -> claim.among().contains(option.value()) != none)
                    .map(option -> phrases.get("say.word", option.label()))
                    .toList();
            text = phrases.get(other ? "say.choice.other" : "say.choice.among", choice.prompt(), list(labels, other));
        }
        return question(Question.Purpose.CHOICE, text, claim, negated);
    }

    private String list(List<String> items, boolean excepted) {
        return excepted ? lists.exceptions(items) : lists.alternatives(items);
    }

    private String aboutPosition(Claim claim, boolean negated) {
        List<String> among = claim.among();
        String way = negated ? ".reversed" : "";
        if (among.equals(List.of(Aspect.END))) {
            return phrases.get(
                    (claim.aspect() == Aspect.LETTER ? "say.guided.fewerLetters" : "say.guided.fewerSounds") + way,
                    claim.position());
        }
        String place = claim.position() <= PLACES_WITH_NAMES
                ? phrases.get("say.place." + claim.position())
                : phrases.get("say.place.later", claim.position());
        List<String> values =
                among.stream().map(value -> spoken(claim.aspect(), value)).toList();
        List<String> sentences = new ArrayList<>();
        sentences.add(
                values.size() > 3
                        ? phrases.get("say.guided.run" + way, place, values.get(0), values.get(values.size() - 1))
                        : phrases.get("say.guided." + claim.aspect() + way, place, list(values, negated)));
        if (claim.aspect() == Aspect.ROW && among.stream().anyMatch(ROWS_WITH_VOICED_KANA::contains)) {
            sentences.add(phrases.get("say.voicedInRow"));
        }
        if (claim.position() > 1) {
            if (claim.aspect() == Aspect.VOWEL && among.contains("O")) {
                sentences.add(phrases.get("say.nIsO"));
            } else if (claim.aspect() == Aspect.ROW && among.contains("W")) {
                sentences.add(phrases.get("say.nIsW"));
            }
            sentences.add(phrases.get(negated ? "say.endIsYes" : "say.endIsNo"));
        }
        return String.join(" ", sentences);
    }

    private String spoken(Aspect aspect, String value) {
        return switch (aspect) {
            case VOWEL -> phrases.get("say.vowel." + value);
            case ROW -> phrases.get("say.row." + value);
            case MARK -> phrases.get(value.equals("ー") ? "say.mark.long" : "say.mark.doubling");
            case LETTER -> value.toUpperCase(Locale.ROOT);
            default -> phrases.get("say.word", value);
        };
    }

    private static Question question(Question.Purpose purpose, String text, Claim claim, boolean negated) {
        return new Question(
                purpose,
                text,
                null,
                new Question.Claim(
                        Question.Kind.valueOf(claim.aspect().name()), claim.position(), claim.among(), negated));
    }
}
