package org.tsutae.server.session;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.WordEvent.Authorship;

/**
 * An accepted word in a list, on pages and in the API.
 *
 * @param chance how often a coin does this well; absent when the counts cannot be right
 * @param chanceOverRounds how often it does so in at least one of the rounds
 */
public record Word(
        UUID wordId,
        UUID sessionId,
        Instant acceptedAt,
        Source.@Nullable Kind sourceKind,
        String prompt,
        String text,
        String reading,
        Authorship authorship,
        int affirmative,
        int asked,
        int attempts,
        int rounds,
        @Nullable Double chance,
        @Nullable Double chanceOverRounds) {}
