package org.tsutae.agent.channel;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.AnswerUnclear;
import org.tsutae.sessionlog.QuestionEvent.Outcome;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.UnclearReason;

/**
 * The partner reads each answer from a blink or any other aid, and keys it in.
 *
 * @param accuracy where the inference of the patient's real accuracy starts from
 */
public record KeyedChannel(double accuracy) implements YesNoChannel {
    public static final KeyedChannel DEFAULT = new KeyedChannel(0.9);
    public static final Source SOURCE = new Source(Source.Kind.KEYED, "partner", List.of(), 0);

    private static final String ACCURACY = "accuracy";

    public KeyedChannel {
        if (!(accuracy > 0.5 && accuracy < 1)) {
            throw new IllegalArgumentException("The accuracy must be above 0.5 and below 1, not " + accuracy);
        }
    }

    @Override
    public String name() {
        return "keyed";
    }

    @Override
    public String method() {
        return "partner";
    }

    @Override
    public Map<String, Double> parameters() {
        return Map.of(ACCURACY, accuracy);
    }

    @Override
    public YesNoChannel with(Map<String, Double> parameters) {
        if (!parameters().keySet().containsAll(parameters.keySet())) {
            throw new IllegalArgumentException("The only parameter is " + ACCURACY + ", not " + parameters.keySet());
        }
        return new KeyedChannel(parameters.getOrDefault(ACCURACY, DEFAULT.accuracy));
    }

    /** The answer is absent if the partner could not tell. */
    public Outcome hear(UUID questionId, @Nullable Boolean yes) {
        return yes == null
                ? new AnswerUnclear(questionId, UnclearReason.NOT_SEEN)
                : new AnswerGiven(questionId, yes, yes ? accuracy : 1 - accuracy, null, List.of(), null);
    }
}
