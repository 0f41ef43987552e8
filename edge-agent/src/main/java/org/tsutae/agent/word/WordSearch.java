package org.tsutae.agent.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.CandidateChosen;
import org.tsutae.sessionlog.WordEvent.CandidateDropped;
import org.tsutae.sessionlog.WordEvent.EndRuledOut;
import org.tsutae.sessionlog.WordEvent.GroupsClosed;
import org.tsutae.sessionlog.WordEvent.GroupsProposed;
import org.tsutae.sessionlog.WordEvent.KeyFound;
import org.tsutae.sessionlog.WordEvent.VowelChanged;
import org.tsutae.sessionlog.WordEvent.VowelReasked;
import org.tsutae.sessionlog.WordEvent.VowelsRestarted;
import org.tsutae.sessionlog.WordEvent.WordAbandoned;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.sessionlog.WordEvent.WordStarted;
import org.tsutae.vowels.Key;
import org.tsutae.vowels.VowelTree;

/** A word in progress by the published procedure, as the log has it so far. Unclear and voided questions change nothing, and are asked again. */
public final class WordSearch {
    private final WordStarted started;
    private final Language language;
    private final List<Key> keysFound = new ArrayList<>();
    private final List<CandidateDropped> dropped = new ArrayList<>();
    private int attempts = 1;
    private int rounds;
    private @Nullable VowelTree tree;
    private int reaskedPosition;
    private @Nullable Key key;
    private @Nullable Groups groups;
    private @Nullable Confirmation confirmation;

    private WordSearch(WordStarted started) {
        this.started = started;
        this.language = Language.of(started.language());
        this.tree = VowelTree.start(language);
    }

    /** Takes the lines of as many sessions as the word has lasted. */
    public static Optional<WordSearch> of(List<Transcript.Line> lines) {
        WordSearch search = null;
        for (Transcript.Line line : lines) {
            Question question = line.question();
            Boolean answer = line.answer();
            if (line.event() instanceof WordStarted started) {
                search = started.guided() == null ? new WordSearch(started) : null;
            } else if (line.event() instanceof WordAccepted || line.event() instanceof WordAbandoned) {
                search = null;
            } else if (search != null && line.event() instanceof WordEvent step) {
                search.follow(step);
            } else if (search != null && question != null && answer != null) {
                search.hear(question, answer);
            }
        }
        return Optional.ofNullable(search);
    }

    public Stage stage() {
        if (confirmation != null) {
            return Stage.CONFIRMATION;
        } else if (groups != null) {
            return Stage.GROUPS;
        }
        return tree != null ? Stage.VOWELS : Stage.CANDIDATES;
    }

    /** The same question in whichever language it is to be spoken or shown. */
    public Optional<Question> nextQuestion(Language spoken) {
        Questions questions = Questions.in(spoken);
        if (confirmation != null) {
            return confirmation.finished()
                    ? Optional.empty()
                    : Optional.of(questions.confirmation(confirmation.candidate(), confirmation.nextIsNegated()));
        } else if (groups != null) {
            return Optional.of(questions.group(groups));
        }
        return Optional.ofNullable(tree).flatMap(VowelTree::next).map(step -> questions.vowel(language, step, null));
    }

    /** The key that the answers spell, until it has been logged. */
    public Optional<KeyFound> keyToLog() {
        Optional<Key> found = Optional.ofNullable(tree).flatMap(VowelTree::key);
        if (tree != null && key != null && reaskedPosition > 0 && tree.found().size() >= reaskedPosition) {
            found = Optional.of(key.with(reaskedPosition, tree.found().get(reaskedPosition - 1)));
        }
        return found.map(spelled -> new KeyFound(spelled.toString()));
    }

    public WordStarted started() {
        return started;
    }

    public Language language() {
        return language;
    }

    public int attempts() {
        return attempts;
    }

    public int rounds() {
        return rounds;
    }

    /** Every key that the patient's own answers have spelled, oldest first. */
    public List<Key> keysFound() {
        return List.copyOf(keysFound);
    }

    public List<CandidateDropped> dropped() {
        return List.copyOf(dropped);
    }

    public @Nullable VowelTree tree() {
        return tree;
    }

    public @Nullable Key key() {
        return key;
    }

    public @Nullable Groups groups() {
        return groups;
    }

    public @Nullable Confirmation confirmation() {
        return confirmation;
    }

    private void hear(Question question, boolean yes) {
        boolean affirmed = question.claim() != null && yes != question.claim().negated();
        if (question.purpose() == Question.Purpose.VOWEL && tree != null) {
            tree = tree.answer(yes);
        } else if (question.purpose() == Question.Purpose.GROUP && groups != null) {
            groups = groups.with(affirmed);
        } else if (question.purpose() == Question.Purpose.CONFIRMATION && confirmation != null) {
            rounds += confirmation.asked() == 0 ? 1 : 0;
            confirmation = confirmation.with(affirmed);
        }
    }

    private void follow(WordEvent step) {
        if (step instanceof EndRuledOut && tree != null) {
            tree = tree.ruleOutEnd();
        } else if (step instanceof KeyFound found) {
            key = Key.parse(language, found.key());
            keysFound.add(key);
            tree = null;
        } else if (step instanceof VowelsRestarted) {
            attempts++;
            askFrom(1);
            reaskedPosition = 0;
            key = null;
        } else if (step instanceof VowelReasked reasked) {
            askFrom(reasked.position());
            reaskedPosition = reasked.position();
        } else if (step instanceof VowelChanged changed) {
            key = Key.parse(language, changed.key());
        } else if (step instanceof GroupsProposed proposed) {
            groups = new Groups(proposed.first(), proposed.second(), 0, 0);
        } else if (step instanceof GroupsClosed) {
            groups = null;
        } else if (step instanceof CandidateChosen chosen) {
            confirmation = new Confirmation(chosen.candidate(), List.of());
        } else if (step instanceof CandidateDropped drop) {
            dropped.add(drop);
            confirmation = null;
        }
    }

    private void askFrom(int position) {
        VowelTree walked = VowelTree.start(language);
        while (key != null && walked.found().size() < position - 1) {
            walked = walked.answer(Practice.truth(key, walked.next().orElseThrow()));
        }
        tree = walked;
        groups = null;
    }

    public enum Stage {
        VOWELS,
        CANDIDATES,
        GROUPS,
        CONFIRMATION
    }
}
