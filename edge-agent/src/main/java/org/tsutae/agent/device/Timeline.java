package org.tsutae.agent.device;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.tsutae.agent.source.SampleSource;

/**
 * Gives the samples of one connection even times at their true rate, with a visible gap wherever some were lost or a
 * clock leapt.
 *
 * <p>A late sample may mean a loss, or only a busy computer. It is held back until the stream either catches up or
 * stays late, so that a gap is put where it happened and a stall leaves none.
 */
final class Timeline {
    private static final double WINDOW_SECONDS = 1;
    private static final int FEWEST_IN_A_WINDOW = 4;

    /** Under one period, so that a single lost sample shows where the rate allows. */
    private static final double TOLERANCE_PERIODS = 0.6;

    private static final double LEAST_TOLERANCE_SECONDS = 0.03;

    /** Until the true rate is known, the line strays by this share of a window more. */
    private static final double LEARNING_TOLERANCE = 0.15;

    private static final int WINDOWS_TO_LEARN = 8;
    private static final int WINDOWS_TO_BE_STEADY = 3;
    private static final int BREAKS_THAT_GIVE_UP = 5;

    /** As far as a trial's own check allows. */
    private static final double RATE_TOLERANCE = 0.05;

    /** Corrections are spread thinly enough never to look like a gap. */
    private static final double MOST_SLEW = 0.1;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Held(long index, double seenSeconds, double[] values) {}

    private final double nominalHz;
    private final double windowSeconds;
    private final ClockFit fit;
    private final Consumer<SampleSource.Frame> out;
    private final List<Held> held = new ArrayList<>();

    private boolean broken = true;
    private long index;
    private long lastIndex;
    private double lastSeconds = Double.NEGATIVE_INFINITY;

    private int windowsAtBreak;
    private int breaksInARow;
    private long firstBreakIndex;
    private double firstBreakSeconds;
    private double rateOverBreaksHz;

    Timeline(double nominalHz, Consumer<SampleSource.Frame> out) {
        this.nominalHz = nominalHz;
        this.windowSeconds = Math.max(WINDOW_SECONDS, FEWEST_IN_A_WINDOW / nominalHz);
        this.fit = new ClockFit(1 / nominalHz, windowSeconds);
        this.out = out;
    }

    void add(double[] values, int lostBefore, double seenSeconds) {
        index += 1 + lostBefore;
        held.add(new Held(index, seenSeconds, values));
        if (!broken && Math.abs(seenSeconds - fit.secondsOf(index)) <= tolerance()) {
            release();
        } else if (seenSeconds - held.get(0).seenSeconds() >= windowSeconds) {
            releaseAfterBreak();
        }
    }

    /** Gives out what is held. Whatever follows comes after a gap. */
    void interrupt() {
        if (!held.isEmpty()) {
            releaseAfterBreak();
        }
        broken = true;
    }

    /** For when samples are timed by another clock from now on. */
    void relearnRate() {
        fit.forget();
        windowsAtBreak = 0;
    }

    boolean steady() {
        return fit.windows() - windowsAtBreak >= WINDOWS_TO_BE_STEADY
                && Math.abs(fit.period() * nominalHz - 1) <= RATE_TOLERANCE;
    }

    /** The measured rate, once it is clearly not the nominal one. */
    OptionalDouble wrongRateHz() {
        if (breaksInARow >= BREAKS_THAT_GIVE_UP) {
            return OptionalDouble.of(rateOverBreaksHz);
        }
        return fit.windows() >= WINDOWS_TO_LEARN && Math.abs(fit.period() * nominalHz - 1) > RATE_TOLERANCE
                ? OptionalDouble.of(1 / fit.period())
                : OptionalDouble.empty();
    }

    private double tolerance() {
        return Math.max(LEAST_TOLERANCE_SECONDS, TOLERANCE_PERIODS / nominalHz)
                + (fit.windows() < WINDOWS_TO_LEARN ? LEARNING_TOLERANCE * windowSeconds : 0);
    }

    private void releaseAfterBreak() {
        countBreak(held.get(held.size() - 1));
        fit.shift(
                held.stream()
                        .mapToDouble(sample -> sample.seenSeconds() - fit.secondsOf(sample.index()))
                        .min()
                        .orElseThrow(),
                index);
        broken = true;
        release();
    }

    private void countBreak(Held latest) {
        if (breaksInARow == 0 || fit.windows() - windowsAtBreak >= WINDOWS_TO_BE_STEADY) {
            breaksInARow = 0;
            firstBreakIndex = latest.index();
            firstBreakSeconds = latest.seenSeconds();
        }
        breaksInARow++;
        windowsAtBreak = fit.windows();
        rateOverBreaksHz = (latest.index() - firstBreakIndex) / (latest.seenSeconds() - firstBreakSeconds);
    }

    private void release() {
        boolean onTheLine = !broken;
        for (Held sample : held) {
            double fitted = fit.secondsOf(sample.index());
            double step = (sample.index() - lastIndex) * fit.period();
            lastSeconds = broken
                    ? Math.max(fitted, lastSeconds + 2 / nominalHz)
                    : Math.max(
                            lastSeconds + (1 - MOST_SLEW) * step,
                            Math.min(lastSeconds + (1 + MOST_SLEW) * step, fitted));
            lastIndex = sample.index();
            broken = false;
            out.accept(new SampleSource.Frame(lastSeconds, sample.values()));
            if (onTheLine) {
                fit.learn(sample.index(), sample.seenSeconds(), tolerance());
            }
        }
        held.clear();
    }
}
