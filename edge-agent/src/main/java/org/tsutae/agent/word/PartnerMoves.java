package org.tsutae.agent.word;

import java.util.List;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.CandidateChosen;
import org.tsutae.sessionlog.WordEvent.CandidateDropped;
import org.tsutae.sessionlog.WordEvent.EndRuledOut;
import org.tsutae.sessionlog.WordEvent.GroupsClosed;
import org.tsutae.sessionlog.WordEvent.GroupsProposed;
import org.tsutae.sessionlog.WordEvent.VowelChanged;
import org.tsutae.sessionlog.WordEvent.VowelReasked;
import org.tsutae.sessionlog.WordEvent.VowelsRestarted;
import org.tsutae.sessionlog.WordEvent.WordAbandoned;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.sessionlog.WordEvent.WordStarted;
import org.tsutae.vowels.Key;
import org.tsutae.vowels.VowelTree;

/** What the partner may do about the word in progress. Each move gives the event to log, or is refused. */
public final class PartnerMoves {
    private final WordSearch search;

    public PartnerMoves(WordSearch search) {
        this.search = search;
    }

    public WordEvent ruleOutEnd() {
        VowelTree tree = search.tree();
        Refusal.unless(search.stage() == WordSearch.Stage.VOWELS && tree != null && tree.canRuleOutEnd());
        return new EndRuledOut();
    }

    public WordEvent restartVowels() {
        Refusal.unless(search.stage() != WordSearch.Stage.CONFIRMATION);
        return new VowelsRestarted();
    }

    public WordEvent reaskVowel(int position) {
        keyWithVowelAt(position);
        return new VowelReasked(position);
    }

    public WordEvent changeVowel(int position, String symbol) {
        Key key = keyWithVowelAt(position);
        Refusal.unless(choices(key, position).contains(symbol));
        return new VowelChanged(position, key.with(position, symbol).toString());
    }

    public WordEvent proposeGroups(List<Candidate> first, List<Candidate> second) {
        Refusal.unless(search.stage() == WordSearch.Stage.CANDIDATES || search.stage() == WordSearch.Stage.GROUPS);
        if (first.isEmpty() || first.size() > Groups.MOST_WORDS || second.size() > Groups.MOST_WORDS) {
            throw new Refusal("groupSize", Groups.MOST_WORDS);
        }
        for (Candidate word : first) {
            if (second.stream().anyMatch(other -> other.reading().equals(word.reading()))) {
                throw new Refusal("groupsSoundAlike", word.reading());
            }
        }
        return new GroupsProposed(first, second);
    }

    public WordEvent closeGroups() {
        Refusal.unless(search.stage() == WordSearch.Stage.GROUPS);
        return new GroupsClosed();
    }

    public WordEvent choose(Candidate candidate, boolean partnersOwn) {
        Refusal.unless(search.stage() != WordSearch.Stage.CONFIRMATION);
        return new CandidateChosen(candidate, partnersOwn);
    }

    public WordEvent dropCandidate() {
        Confirmation round = Refusal.required(search.confirmation());
        return new CandidateDropped(round.candidate(), round.affirmative(), round.asked());
    }

    /** Only after all eight: stopping at a lucky moment would make the chance that we show too low. */
    public WordEvent accept() {
        Confirmation round = Refusal.required(search.confirmation());
        Refusal.unless(round.acceptable());
        return new WordAccepted(
                search.started().wordId(),
                search.started().prompt(),
                round.candidate(),
                WordEvent.Authorship.ACCEPTED_BY_PARTNER,
                round.affirmative(),
                round.asked(),
                search.attempts(),
                search.rounds());
    }

    /** By either procedure. */
    public static WordEvent abandon(WordStarted word) {
        return new WordAbandoned(word.wordId(), word.prompt());
    }

    /** What may stand at a position: a word has a first vowel, and none after its end. */
    public static List<String> choices(Key key, int position) {
        if (position < 1
                || position > key.symbols().size()
                || key.symbols().subList(0, position - 1).contains(Key.END)) {
            return List.of();
        }
        return Key.symbols(key.language()).stream()
                .filter(symbol -> position > 1 || !symbol.equals(Key.END))
                .toList();
    }

    private Key keyWithVowelAt(int position) {
        Key key = Refusal.required(search.key());
        Refusal.unless(search.stage() == WordSearch.Stage.CANDIDATES
                && !choices(key, position).isEmpty());
        return key;
    }
}
