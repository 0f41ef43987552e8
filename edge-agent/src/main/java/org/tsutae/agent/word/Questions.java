package org.tsutae.agent.word;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.wording.Messages;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.vowels.Key;
import org.tsutae.vowels.VowelTree;

/** Puts questions into the words of one language. */
public final class Questions {
    private static final Pattern WRITTEN_FORM = Pattern.compile("「[^「」]*（([^（）]*)）」");

    private final Messages phrases;

    private Questions(Messages phrases) {
        this.phrases = phrases;
    }

    public static Questions in(Language spoken) {
        return new Questions(Messages.in(spoken));
    }

    /** A voice may misread kanji, so it is given the reading alone. */
    public static String forVoice(String text) {
        return WRITTEN_FORM.matcher(text).replaceAll("「$1」");
    }

    public Question knownAnswer(Question.Purpose purpose, boolean yes) {
        return new Question(purpose, phrases.get(yes ? "say.answerYes" : "say.answerNo"), yes, null);
    }

    Question vowel(Language ofWord, VowelTree.Step step, @Nullable Boolean expected) {
        boolean columns = ofWord == Language.EN;
        String place = phrases.get("say.place." + step.position());
        List<String> sentences = new ArrayList<>();
        if (columns) {
            sentences.add(phrases.get("say.column", place, alternatives(step.among())));
            step.among()
                    .forEach(column -> sentences.add(phrases.get(
                            "say.letters",
                            column,
                            String.join(", ", Key.letters(column).split("")))));
        } else {
            sentences.add(phrases.get(
                    "say.vowel",
                    place,
                    alternatives(step.among().stream()
                            .map(vowel -> phrases.get("say.vowel." + vowel))
                            .toList())));
            if (step.position() > 1 && step.among().contains("O")) {
                sentences.add(phrases.get("say.nIsO"));
            }
        }
        if (step.otherwise().equals(List.of(Key.END))) {
            sentences.add(phrases.get("say.endIsNo"));
        }
        return new Question(
                expected == null ? Question.Purpose.VOWEL : Question.Purpose.PRACTICE,
                String.join(" ", sentences),
                expected,
                new Question.Claim(
                        columns ? Question.Kind.COLUMN : Question.Kind.VOWEL, step.position(), step.among(), false));
    }

    Question group(Groups groups) {
        boolean aboutSecond = groups.nextIsAboutSecond();
        String text;
        if (!aboutSecond) {
            text = phrases.get("say.group", quoted(groups.first()));
        } else if (groups.second().isEmpty()) {
            text = phrases.get("say.groupOther", quoted(groups.first()));
        } else {
            text = phrases.get("say.groupOrOther", quoted(groups.second()), quoted(groups.first()));
        }
        return new Question(Question.Purpose.GROUP, text, null, aboutWords(groups.first(), aboutSecond));
    }

    Question confirmation(Candidate word, boolean negated) {
        String text = phrases.get(negated ? "say.confirmNot" : "say.confirm", quoted(List.of(word)));
        return new Question(Question.Purpose.CONFIRMATION, text, null, aboutWords(List.of(word), negated));
    }

    private static Question.Claim aboutWords(List<Candidate> words, boolean negated) {
        return new Question.Claim(
                Question.Kind.WORD,
                0,
                words.stream().map(Candidate::reading).distinct().toList(),
                negated);
    }

    private String quoted(List<Candidate> words) {
        return alternatives(named(words));
    }

    public List<String> named(List<Candidate> words) {
        return words.stream()
                .map(word -> word.text().equalsIgnoreCase(word.reading())
                        ? phrases.get("say.word", word.text())
                        : phrases.get("say.wordWithReading", word.text(), word.reading()))
                .toList();
    }

    public String alternatives(List<String> items) {
        return joined(items, "say.or");
    }

    /** For "other than these". In Japanese, "A or B other than" could be heard as "A, or other than B". */
    public String exceptions(List<String> items) {
        return joined(items, "say.nor");
    }

    private String joined(List<String> items, String lastJoint) {
        String text = items.get(0);
        for (int i = 1; i < items.size(); i++) {
            text = phrases.get(i == items.size() - 1 ? lastJoint : "say.comma", text, items.get(i));
        }
        return text;
    }
}
