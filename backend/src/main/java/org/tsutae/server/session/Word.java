package org.tsutae.server.session;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.Evidence;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.WordEvent.Authorship;

/**
 * A word in a list, on pages and in the API. One that is {@code GUESSED} is not the patient's.
 *
 * @param sessionId where its questions ended, even if its written form was settled later
 * @param text the reading while the written form is open
 * @param authorship absent when the figures are impossible and claim to confirm it
 * @param impossible no bedside could have produced its figures
 * @param answers the clear ones that its figures rest on
 * @param affirmative of the published procedure only, like {@code asked} and {@code rounds}
 * @param chance how often a coin does this well, for a guided word at most; absent when the figures are impossible
 * @param chanceOverRounds how often it does so in at least one of the rounds, or of a guided word's attempts
 * @param evidence of a guided word whose figures are possible
 * @param homophones the written forms that it may have; empty unless there are several
 * @param writing who chose among those; absent until someone has
 */
public record Word(
        UUID wordId,
        UUID sessionId,
        Instant acceptedAt,
        Source.@Nullable Kind sourceKind,
        String prompt,
        String text,
        String reading,
        @Nullable Authorship authorship,
        boolean impossible,
        int answers,
        @Nullable Integer affirmative,
        @Nullable Integer asked,
        int attempts,
        @Nullable Integer rounds,
        @Nullable Double chance,
        @Nullable Double chanceOverRounds,
        @Nullable Evidence evidence,
        boolean spelled,
        List<String> homophones,
        @Nullable Authorship writing) {
    public boolean guessed() {
        return authorship == Authorship.GUESSED;
    }
}
