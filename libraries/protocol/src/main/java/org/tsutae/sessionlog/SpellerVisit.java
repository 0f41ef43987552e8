package org.tsutae.sessionlog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.SpellerEvent.SpellerCalibrated;
import org.tsutae.sessionlog.SpellerEvent.SpellingEnded;

/**
 * What one speller came to in one session.
 *
 * @param calibration the last
 * @param copied all that was asked for, together
 * @param level the highest of the mastery task that was passed, or 0
 * @param texts the patient's own
 */
public record SpellerVisit(
        SpellerEvent.Speller speller,
        @Nullable SpellerCalibrated calibration,
        SpellingTally copied,
        int level,
        List<SpellingEnded> texts) {

    /** One for each speller that has a result among a session's events, which are in order. */
    public static List<SpellerVisit> in(List<SessionEvent> events) {
        return Stream.of(SpellerEvent.Speller.values())
                .map(speller -> of(speller, events))
                .filter(visit -> visit.calibration != null || visit.attempted() || !visit.texts.isEmpty())
                .toList();
    }

    public boolean attempted() {
        return copied.selections() + copied.declined() > 0;
    }

    public double bitsAMinute() {
        return copied.bitsAMinute(speller);
    }

    private static SpellerVisit of(SpellerEvent.Speller speller, List<SessionEvent> events) {
        SpellerCalibrated calibration = null;
        SpellingTally copied = SpellingTally.NONE;
        int level = 0;
        List<SpellingEnded> texts = new ArrayList<>();
        for (SessionEvent event : events) {
            if (event instanceof SpellerCalibrated calibrated && calibrated.speller() == speller) {
                calibration = calibrated;
            } else if (event instanceof SpellingEnded ended
                    && ended.assignment().speller() == speller) {
                if (ended.assignment().activity() != SpellerEvent.Activity.FREE) {
                    copied = copied.plus(ended.tally());
                    level = Math.max(level, ended.levelPassed());
                } else if (!ended.text().isBlank()) {
                    texts.add(ended);
                }
            }
        }
        return new SpellerVisit(speller, calibration, copied, level, List.copyOf(texts));
    }
}
