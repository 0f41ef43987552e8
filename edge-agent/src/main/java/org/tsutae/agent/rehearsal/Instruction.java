package org.tsutae.agent.rehearsal;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.LifecycleEvent.Deviation;

/**
 * One line of a rehearsal's script.
 *
 * @param action {@code pair}, {@code sync} or {@code session}
 * @param at where the agent's clock starts
 * @param published whether to use the published classifier and word procedure
 * @param eeg whether to answer by EEG
 * @param spell a text for the auditory speller, in place of any questions
 */
record Instruction(
        @JsonProperty("do") String action,
        String dir,
        Instant at,
        @Nullable String link,
        @Nullable String partner,
        @Nullable Boolean study,
        @Nullable Boolean published,
        @Nullable Boolean eeg,
        @Nullable Long seed,
        @Nullable String prompt,
        @Nullable String word,
        @Nullable String spell,
        @Nullable Deviation deviation) {}
