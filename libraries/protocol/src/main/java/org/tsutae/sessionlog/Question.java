package org.tsutae.sessionlog;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was put to the patient.
 *
 * @param text exactly as it was shown and spoken
 * @param expected the right answer, where it is known beforehand
 * @param claim what a "yes" would say about the patient's word, where the question is about one
 */
public record Question(
        Purpose purpose,
        String text,
        @Nullable Boolean expected,
        @Nullable Claim claim) {

    public enum Purpose {
        CALIBRATION,
        PARAMETER_TEST,
        /** Any question of the partner's. */
        FREE,
        /** A vowel of a word that the partner knows. */
        PRACTICE,
        VOWEL,
        GROUP,
        CONFIRMATION,
        /** A question of the guided word finder. */
        GUIDED,
        /** One of the questions that settle a {@link ChoiceEvent choice}. */
        CHOICE,
        /** A known-answer question among the real ones. The bedside does not show its answer. */
        CHECK,
        /** One of the three mental tasks, which its claim names. */
        SCREENING,
        /** A known-answer question after which the patient hears how it was read. */
        ONLINE_TEST;

        /** Whether its trial trains or tests a model, and is no answer. */
        public boolean calibrates() {
            return this == CALIBRATION || this == PARAMETER_TEST || this == SCREENING;
        }

        /** Whether it measures the signal, and so says nothing of what the patient wants. */
        public boolean measures() {
            return calibrates() || this == CHECK || this == ONLINE_TEST;
        }
    }

    /**
     * "My word's value is among these", reversed when negated.
     *
     * @param position of the vowel or column, from 1; 0 when the claim is about the whole word
     */
    public record Claim(Kind kind, int position, List<String> among, boolean negated) {}

    public enum Kind {
        /** Values are {@code A I U E O END}. */
        VOWEL,
        /** Values are {@code 1} to {@code 5} and {@code END}. */
        COLUMN,
        /** Values are readings. */
        WORD,
        /** Values are {@code A K S T N H M Y R W END}. */
        ROW,
        /** Values are {@code a} to {@code z} and {@code END}. */
        LETTER,
        /** Values are morae, such as {@code が} and {@code きゃ}. */
        KANA,
        /** Values are what follows a mora: {@code ー} or {@code っ}. */
        MARK,
        /** Values are the options of a choice. */
        OPTION,
        /** Values are {@link EegEvent.Task mental tasks}. */
        TASK
    }
}
