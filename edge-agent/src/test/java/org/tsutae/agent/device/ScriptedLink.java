package org.tsutae.agent.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.source.Sensor;

/** A device and a computer on a clock of their own. Each sample's value is the time at which it was truly taken. */
final class ScriptedLink implements Link {
    final List<SampleSource.Frame> frames = new ArrayList<>();
    final Connection connection;

    double trueHz;

    /** From the time of taking to that of arrival. */
    DoubleUnaryOperator arrival = taken -> taken;

    DoubleUnaryOperator stamp = taken -> Double.NaN;
    DoublePredicate lost = taken -> false;
    boolean counts;
    boolean closed;
    double now = 100;

    private final double nominalHz;
    private double nextTaken = 100;
    private double nextArrival = Double.NaN;
    private int lostInARow;

    ScriptedLink(double nominalHz) {
        this.nominalHz = nominalHz;
        this.trueHz = nominalHz;
        this.connection = new Connection(this, 1, () -> now, frames::add);
    }

    void runUntil(double seconds) throws InterruptedException {
        while (now < seconds) {
            connection.step();
        }
    }

    /** When the samples were truly taken that follow a step which a trial would take for a gap. */
    List<Double> gaps() {
        List<Double> gaps = new ArrayList<>();
        for (int i = 1; i < frames.size(); i++) {
            double periods = (frames.get(i).timeSeconds() - frames.get(i - 1).timeSeconds()) * nominalHz;
            assertThat(periods).isPositive();
            if (periods > 1.5) {
                gaps.add(frames.get(i).values()[0]);
            }
        }
        return gaps;
    }

    double worstErrorSince(double seconds) {
        return frames.stream()
                .filter(frame -> frame.values()[0] > seconds)
                .mapToDouble(frame -> Math.abs(frame.timeSeconds() - frame.values()[0]))
                .max()
                .orElseThrow();
    }

    @Override
    public Layout layout() {
        return new Layout(Sensor.LIGHT, nominalHz, List.of(new Layout.Channel("time", "s", null, null)), "");
    }

    @Override
    public List<Reading> read() {
        List<Reading> readings = new ArrayList<>();
        now = Math.max(now, Math.min(now + 0.1, nextArrival()));
        while (nextArrival() <= now) {
            if (lost.test(nextTaken)) {
                lostInARow++;
            } else {
                readings.add(
                        new Reading(new double[] {nextTaken}, counts ? lostInARow : 0, stamp.applyAsDouble(nextTaken)));
                lostInARow = 0;
            }
            nextTaken += 1 / trueHz;
            nextArrival = Double.NaN;
        }
        return readings;
    }

    private double nextArrival() {
        if (Double.isNaN(nextArrival)) {
            nextArrival = arrival.applyAsDouble(nextTaken);
        }
        return nextArrival;
    }

    @Override
    public Outage silence() {
        return new Outage(Outage.Cause.SILENT, "script");
    }

    @Override
    public void close() {
        closed = true;
    }
}
