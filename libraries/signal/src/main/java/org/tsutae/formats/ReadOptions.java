package org.tsutae.formats;

import java.util.OptionalDouble;
import org.tsutae.recording.Progress;
import org.tsutae.recording.Timing;

/**
 * What a reader may need to be told.
 *
 * @param rateHz of a table that has no time column
 * @param labelState the BCI2000 state whose value labels each stimulus. Other formats ignore it.
 * @param progress hears of the pass that opening takes in most formats
 */
public record ReadOptions(OptionalDouble rateHz, String labelState, Progress progress) {
    public static final ReadOptions DEFAULT = new ReadOptions(OptionalDouble.empty(), "StimulusCode", Progress.NONE);

    public ReadOptions {
        rateHz.ifPresent(Timing::requireRate);
    }

    public ReadOptions withRate(double hertz) {
        return new ReadOptions(OptionalDouble.of(hertz), labelState, progress);
    }

    public ReadOptions withLabelState(String state) {
        return new ReadOptions(rateHz, state, progress);
    }

    public ReadOptions withProgress(Progress listener) {
        return new ReadOptions(rateHz, labelState, listener);
    }
}
