package org.tsutae.sessionlog;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A choice among a few options, asked until it is sure or called unclear. It ends with its session. */
public sealed interface ChoiceEvent extends SessionEvent {
    /**
     * A choice is begun.
     *
     * @param wordId the word whose homophones these are
     */
    record ChoiceStarted(
            UUID choiceId,
            Subject subject,
            String prompt,
            List<Option> options,
            @Nullable UUID wordId) implements ChoiceEvent {}

    /**
     * A choice is over.
     *
     * @param chosen absent, like {@code authorship}, when it was called unclear
     * @param evidence for the likeliest option
     */
    record ChoiceConcluded(
            UUID choiceId,
            Subject subject,
            String prompt,
            @Nullable Option chosen,
            WordEvent.@Nullable Authorship authorship,
            Evidence evidence)
            implements ChoiceEvent {}

    /**
     * One thing that the patient may mean.
     *
     * @param value what claims name it by: {@link #YES}, {@link #NO}, {@link #NONE}, a need or a written form
     * @param label as it is said to the patient
     */
    record Option(String value, String label) {
        public static final String YES = "YES";
        public static final String NO = "NO";
        /** None of the other options. */
        public static final String NONE = "NONE";
    }

    enum Subject {
        YES_OR_NO,
        NEEDS,
        HOMOPHONES
    }
}
