package org.tsutae.sessionlog;

import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.Sha256;

/** The two spellers. A text is written in the keyboard's symbols unless it is called {@code text}. */
public sealed interface SpellerEvent extends SessionEvent {
    enum Speller {
        AUDITORY,
        RSVP
    }

    enum Activity {
        CALIBRATION,
        /** Halder's syllables, one attempt each, with no correction. */
        TEST,
        COPY,
        MASTERY,
        /** The patient's own words. */
        FREE;

        /** Whether its text is a fixed one. That of a copy is the partner's choice, and may be private. */
        public boolean measures() {
            return this != FREE && this != COPY;
        }
    }

    /** What the RSVP keyboard asks of a patient. */
    enum Ability {
        SEES_ALL_QUARTERS,
        HOLDS_GAZE,
        UNDERSTANDS,
        READS,
        SPELLS,
        ATTENDS,
        REMEMBERS
    }

    /** Why a block is presented again. */
    enum Spoilt {
        ARTEFACT,
        FLAT,
        GAP,
        /** A stimulus came too early or too late. */
        TIMING
    }

    enum Ending {
        /** All that was asked for is done, or the patient typed the end of their own text. */
        FINISHED,
        /** The task's time or sequences ran out. */
        LIMIT,
        /** The partner stopped it, or the session ended. */
        STOPPED
    }

    /** One that belongs to a spelling. */
    sealed interface SpellingStep extends SpellerEvent {
        UUID spellingId();
    }

    /** The partner has read the warning about flashing, and found these abilities. */
    record RsvpScreened(List<Ability> abilities) implements SpellerEvent {}

    /** A place in the mastery task, counted from 1, with how many earlier phrases of its set were right. */
    record Mastery(int level, int set, int phrase, int rightBefore) {}

    /**
     * What the patient is asked to do.
     *
     * @param given the unfinished text that a free one goes on from
     * @param wanted empty if it is free
     */
    record Assignment(
            Speller speller,
            Activity activity,
            String given,
            String wanted,
            @Nullable Mastery mastery) {}

    /**
     * A spelling begins.
     *
     * @param model absent for a calibration
     * @param repetitions of each sound, under the published auditory rule
     * @param latencyMillis how much later a stimulus shows in this device's EEG
     */
    record SpellingStarted(
            UUID spellingId,
            Assignment assignment,
            String classifier,
            @Nullable Sha256 model,
            int repetitions,
            double latencyMillis)
            implements SpellingStep {
        @Override
        public List<Sha256> blobs() {
            return model == null ? List.of() : List.of(model);
        }
    }

    /**
     * It is void unless {@link BlockPresented} comes next.
     *
     * @param first of its attempt at a key
     * @param target the key that was asked for; absent in free spelling
     */
    record BlockPlanned(
            UUID spellingId,
            int step,
            boolean first,
            List<String> stimuli,
            List<String> completions,
            @Nullable String target)
            implements SpellingStep {}

    record BlockSampled(UUID spellingId, Sha256 chunk) implements SpellingStep {
        @Override
        public List<Sha256> blobs() {
            return List.of(chunk);
        }
    }

    /**
     * What the browser measured.
     *
     * @param onsets in the seconds that stamp the session's samples, without the latency
     * @param clockErrorMillis at most by this much were the browser's clock and the session's mismatched
     */
    record Measured(List<Double> onsets, int droppedFrames, double clockErrorMillis) {}

    /** It has no scores if it is spoilt, or of a calibration. */
    record BlockPresented(
            UUID spellingId,
            List<Sha256> chunks,
            Measured measured,
            @Nullable Spoilt spoilt,
            List<Double> scores,
            List<Double> logRatios)
            implements SpellingStep {
        @Override
        public List<Sha256> blobs() {
            return chunks;
        }
    }

    /**
     * A selection.
     *
     * @param typed the symbols that it adds, or {@code <}
     * @param odds against a patient who attends to nothing; absent under the published rules
     */
    record KeyChosen(
            UUID spellingId,
            String key,
            String typed,
            @Nullable String target,
            double probability,
            @Nullable Double odds)
            implements SpellingStep {}

    record KeyDeclined(UUID spellingId) implements SpellingStep {}

    /** Of attended less other stimuli. */
    record Peak(double millis, double microvolts) {}

    /**
     * One electrode's mean responses in microvolts, evenly spaced over a second.
     *
     * @param early the lowest point from 250 to 500 ms for sounds, and the highest for letters
     * @param late the highest from 500 to 1000 ms
     */
    record MeanWaves(String channel, List<Double> attended, List<Double> others, Peak early, Peak late) {
        /** The whole microvolts either side of 0 that hold both. */
        public int reach() {
            return Outline.reach(Stream.concat(attended.stream(), others.stream()));
        }

        public String outline(List<Double> wave) {
            return Outline.of(wave, 0, 1000);
        }
    }

    /** Its {@code model} is absent unless the held-out AUC was clear of chance. */
    record SpellerCalibrated(
            UUID spellingId,
            Speller speller,
            String classifier,
            int targets,
            int stimuli,
            double auc,
            @Nullable Sha256 model,
            int repetitions,
            MeanWaves waves)
            implements SpellingStep {
        @Override
        public List<Sha256> blobs() {
            return model == null ? List.of() : List.of(model);
        }
    }

    /**
     * The end of a spelling, with all that is needed to judge it.
     *
     * @param weakestOdds the least of its selections'; absent if there were none, or under the published rules
     */
    record SpellingEnded(
            UUID spellingId,
            Assignment assignment,
            String symbols,
            String text,
            Ending ending,
            SpellingTally tally,
            @Nullable Double weakestOdds)
            implements SpellingStep {
        private static final double CONFIRMING_ODDS = 50;

        /** Whether the patient finished it themselves, with every key guarded against chance. */
        public boolean confirmed() {
            return assignment.activity() == Activity.FREE
                    && ending == Ending.FINISHED
                    && weakestOdds != null
                    && weakestOdds >= CONFIRMING_ODDS;
        }

        /** The level of the mastery task that it completes, or 0. */
        public int levelPassed() {
            Mastery mastery = assignment.mastery();
            return mastery != null && ending == Ending.FINISHED && mastery.rightBefore() == 1 ? mastery.level() : 0;
        }
    }
}
