package org.tsutae.nirs;

/** What a model makes of a trial. */
public sealed interface Verdict {
    /**
     * An answer.
     *
     * @param x the first feature in its own unit, as {@link FeaturePlot.Point} takes it
     * @param decisionValue the SVM's output, above 0 for yes; it is not a probability
     */
    record Decided(boolean yes, double x, double y, double decisionValue) implements Verdict {}

    /** No answer, and why. */
    record Unclear(Fault fault) implements Verdict {}
}
