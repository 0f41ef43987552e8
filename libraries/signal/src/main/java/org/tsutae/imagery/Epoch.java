package org.tsutae.imagery;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tsutae.eeg.Eeg;
import org.tsutae.eeg.EegFault;
import org.tsutae.eeg.EegRecording;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.Samples;

/** One task's EEG with a margin on either side, filtered to 4–45 Hz, and at no more than about 512 samples a second. */
public final class Epoch {
    /** Twice the baseline of the time-frequency maps, to leave room for their windows. */
    private static final double BEFORE_SECONDS = 2;

    private static final double AFTER_SECONDS = 1;
    private static final int ORDER = 5;
    private static final double FROM_HZ = 4;
    private static final double TO_HZ = 45;
    private static final double RATE_HZ = 512;

    /** Nothing that the filter passes is lost at this rate. */
    private static final double LEAN_RATE_HZ = 125;

    private final Eeg whole;
    private final double onsetSeconds;
    private final double taskSeconds;

    private Epoch(Eeg whole, double onsetSeconds, double taskSeconds) {
        this.whole = whole;
        this.onsetSeconds = onsetSeconds;
        this.taskSeconds = taskSeconds;
    }

    /** Why a bedside trial has no epoch. */
    public static Optional<EegFault> faultIn(Samples trial, TrialTiming timing) {
        return trial.count() < timing.sampleCount(trial.info().rateHz())
                ? Optional.of(EegFault.GAP)
                : Eeg.faultIn(trial);
    }

    /** Of a bedside trial with no {@link #faultIn fault}. */
    public static Epoch of(Samples trial, TrialTiming timing) {
        double rateHz = trial.info().rateHz();
        int onset = timing.onsetIndex(rateHz);
        int from = Math.max(0, onset - (int) (BEFORE_SECONDS * rateHz));
        return filtered(
                Eeg.of(trial.slice(from, trial.count() - from)), (onset - from) / rateHz, timing.answerSeconds());
    }

    /** Empty unless the recording has all of the task, with no gap. */
    public static Optional<Epoch> in(EegRecording recording, double fromSeconds, double toSeconds) {
        return recording.stretches().stream()
                .filter(stretch -> stretch.covers(fromSeconds, toSeconds))
                .findFirst()
                .map(stretch -> stretch.part(fromSeconds - BEFORE_SECONDS, toSeconds + AFTER_SECONDS))
                .map(part -> filtered(part.eeg(), part.secondsInto(fromSeconds), toSeconds - fromSeconds));
    }

    private static Epoch filtered(Eeg raw, double onsetSeconds, double taskSeconds) {
        return new Epoch(raw.bandPassed(ORDER, FROM_HZ, TO_HZ).thinnedTo(RATE_HZ), onsetSeconds, taskSeconds);
    }

    public List<String> channels() {
        return whole.channels();
    }

    /** The same at the lowest rate that keeps its band, to save memory and time. */
    public Epoch lean() {
        return new Epoch(whole.thinnedTo(LEAN_RATE_HZ), onsetSeconds, taskSeconds);
    }

    /** As if no other electrode had been worn. */
    public Epoch only(List<Integer> places) {
        return new Epoch(whole.only(places), onsetSeconds, taskSeconds);
    }

    /** Whether the electrodes do not differ from each other. */
    public boolean flat() {
        Eeg task = task();
        return IntStream.range(0, channels().size()).allMatch(i -> task.power(i) <= 1e-12 * whole.power(i));
    }

    double taskSeconds() {
        return taskSeconds;
    }

    List<Integer> deadChannels() {
        return whole.cut(onsetSeconds, taskSeconds).deadChannels();
    }

    /** Against the common average, like the two below. */
    Eeg task() {
        return period(0, taskSeconds);
    }

    /** Time 0 is the start of the task. */
    Eeg period(double fromSeconds, double lengthSeconds) {
        return whole.cut(onsetSeconds + fromSeconds, lengthSeconds).averageReferenced();
    }

    Eeg task(Band band) {
        return whole.thinnedTo(LEAN_RATE_HZ)
                .bandPassed(3, band.fromHz(), band.toHz())
                .cut(onsetSeconds, taskSeconds)
                .averageReferenced();
    }
}
