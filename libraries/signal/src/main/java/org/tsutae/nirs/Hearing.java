package org.tsutae.nirs;

import java.util.List;

/** What an adaptive model makes of a trial. */
public sealed interface Hearing {
    /**
     * An answer, which is yes if {@code pYes} is above ½.
     *
     * @param pYes from 0.01 to 0.99, if yes and no were equally likely beforehand
     * @param score above 0 for yes, and about ±1 for a usual trial; it is not a probability
     * @param features four means each of the left blood volume, the right, and the heart rate. A missing wave has no
     *     part in the answer, and shows here as zeros.
     */
    record Graded(double pYes, double score, List<Double> features) implements Hearing {
        public Graded {
            features = List.copyOf(features);
        }
    }

    /** No answer, and why. */
    record Unclear(Fault fault) implements Hearing {}
}
