package org.tsutae.vowels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tsutae.language.Language;

/**
 * A place in the questions that find a {@link Key} (Ozawa, Naito, Tanaka and Wada, Fig. 2). Each question splits the
 * symbols still possible: A I U from E O END, then A from I U or E O from END, then the last two. English columns take
 * the places of the vowels. Immutable: an answer gives a new tree.
 */
public final class VowelTree {
    private final Language language;
    private final List<String> found;
    private final List<String> possible;

    /** The question "is the symbol at this position, counted from 1, among these?", with what "no" leaves. */
    public record Step(int position, List<String> among, List<String> otherwise) {
        public Step {
            among = List.copyOf(among);
            otherwise = List.copyOf(otherwise);
        }
    }

    private VowelTree(Language language, List<String> found, List<String> possible) {
        this.language = language;
        this.found = List.copyOf(found);
        this.possible = possible;
    }

    public static VowelTree start(Language language) {
        return new VowelTree(language, List.of(), withoutEnd(language));
    }

    /** The question to ask, or nothing once the key is whole. */
    public Optional<Step> next() {
        if (isFinished()) {
            return Optional.empty();
        }
        int split;
        if (possible.size() > 3) {
            split = 3;
        } else {
            split = possible.contains(Key.END) ? 2 : 1;
        }
        return Optional.of(
                new Step(found.size() + 1, possible.subList(0, split), possible.subList(split, possible.size())));
    }

    /**
     * The tree after this answer to {@link #next}.
     *
     * @throws IllegalStateException if the key is already whole
     */
    public VowelTree answer(boolean yes) {
        Step step = next().orElseThrow(() -> new IllegalStateException("The key is whole: nothing is left to ask."));
        List<String> left = yes ? step.among() : step.otherwise();
        if (left.size() > 1) {
            return new VowelTree(language, found, left);
        }
        var longer = new ArrayList<>(found);
        longer.addAll(left);
        return new VowelTree(language, longer, Key.symbols(language));
    }

    /** Whether the second position is about to be asked, with END still possible. */
    public boolean canRuleOutEnd() {
        return found.size() == 1 && possible.equals(Key.symbols(language));
    }

    /**
     * Asks the second position like the first, for a partner who is sure that the word goes on.
     *
     * @throws IllegalStateException unless {@link #canRuleOutEnd}
     */
    public VowelTree ruleOutEnd() {
        if (!canRuleOutEnd()) {
            throw new IllegalStateException("END can be ruled out only just before the second position is asked.");
        }
        return new VowelTree(language, found, withoutEnd(language));
    }

    /** The symbols that the answers have settled so far. */
    public List<String> found() {
        return found;
    }

    /** The key, once three symbols or END have been found. */
    public Optional<Key> key() {
        return isFinished() ? Optional.of(Key.padded(language, found)) : Optional.empty();
    }

    private boolean isFinished() {
        return found.size() == Key.LENGTH || found.contains(Key.END);
    }

    private static List<String> withoutEnd(Language language) {
        return Key.symbols(language).stream()
                .filter(symbol -> !symbol.equals(Key.END))
                .toList();
    }
}
