package org.tsutae.agent.channel;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.protocol.Sha256;
import org.tsutae.recording.Samples;
import org.tsutae.sessionlog.QuestionEvent.Outcome;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent.ModelAdopted;

/**
 * Turns a trial into an outcome. Conversations see only questions and outcomes, so they work with any channel; a
 * channel sees no question's text or polarity, so it cannot lean towards an answer.
 */
public interface YesNoChannel {

    String name();

    String method();

    /** Every figure of the method, by the names that study protocols use. */
    Map<String, Double> parameters();

    /** The same method with these parameters. Throws {@link IllegalArgumentException} if it cannot use them. */
    YesNoChannel with(Map<String, Double> parameters);

    TrialTiming timing();

    /** Judges a trial that was asked for to train or test the channel. */
    Outcome inspect(UUID questionId, Samples trial);

    Outcome hear(UUID questionId, Samples trial, Sha256 model);

    /** Learns from a finished calibration, and returns what to log: a {@link ModelAdopted} last, if it succeeded. */
    List<SessionEvent> learn(CalibrationProgress calibration, Instant now);
}
