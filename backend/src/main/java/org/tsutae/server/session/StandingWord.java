package org.tsutae.server.session;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.tsutae.sessionlog.WordEvent.WordConcluded;

/**
 * A word as it now stands, from those of its entries that one viewer may see.
 *
 * @param origin where its questions ended. Its time and source are the word's, so that settling the written form
 *     makes an old word no newer, and a simulated one no more real.
 * @param latest the entry that stands for it
 */
record StandingWord(AcceptedWord origin, AcceptedWord latest, List<AcceptedWord> entries) {
    /** A settled form follows an open one whatever the home's clock says. */
    private static final Comparator<AcceptedWord> AS_LOGGED = Comparator.comparing((AcceptedWord entry) ->
                    entry.concluded().map(WordConcluded::writing).isPresent())
            .thenComparing(entry -> entry.session.time())
            .thenComparing(entry -> entry.session.id)
            .thenComparingInt(entry -> entry.sequence);

    /** From one word's entries, in any order. */
    static StandingWord of(List<AcceptedWord> entries) {
        List<AcceptedWord> logged = entries.stream().sorted(AS_LOGGED).toList();
        AcceptedWord latest = logged.get(logged.size() - 1);
        Optional<?> evidence = latest.concluded().map(WordConcluded::evidence);
        AcceptedWord origin = logged.stream()
                .filter(entry -> entry.concluded().map(WordConcluded::evidence).equals(evidence))
                .findFirst()
                .orElse(latest);
        return new StandingWord(origin, latest, logged);
    }

    UUID id() {
        return latest.wordId;
    }

    boolean loggedIn(BedsideSession session) {
        return entries.stream().anyMatch(entry -> entry.session.id.equals(session.id));
    }

    Word word() {
        return latest.word(origin);
    }
}
