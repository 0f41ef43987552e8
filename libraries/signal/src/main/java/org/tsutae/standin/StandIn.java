package org.tsutae.standin;

import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.StreamInfo;

/** Gives the signal of a patient who is told what to answer. It is not safe for several threads. */
public interface StandIn {
    StreamInfo info();

    /** The next frame: a value for each channel. */
    double[] next();

    /**
     * Makes the next frame the first of a trial with this answer.
     *
     * @return false if a replay has run out of such trials and plays one again
     */
    boolean beginTrial(boolean yes, TrialTiming timing);

    /** Ends the trial, also when it is cut short. */
    void endTrial();
}
