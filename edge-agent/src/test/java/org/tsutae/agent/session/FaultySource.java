package org.tsutae.agent.session;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.source.StandInSource;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.StreamInfo;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.HearingEvent;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.Intent;
import org.tsutae.sessionlog.Source;
import org.tsutae.standin.SimulatedEeg;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.standin.StandIn;

/** The simulator, as a device that can misbehave. It never waits. */
final class FaultySource implements SampleSource {
    private final SampleSource inner;
    UnaryOperator<Frame> fault = UnaryOperator.identity();
    int framesRead;
    Outage outage;
    Sensor sensor;

    FaultySource(Source.Kind kind, StandInMind mind, long seed, double response, Sensor sensor) {
        this.sensor = sensor;
        StandIn patient = sensor == Sensor.EEG
                ? new SimulatedEeg(seed, response, SimulatedEeg.RATE_HZ)
                : SimulatedPatient.of(seed, response);
        inner = new StandInSource(kind, "test", patient, mind, (seconds, hurried) -> {});
    }

    @Override
    public void assignTasks(EegEvent.Task yes, EegEvent.Task no) {
        inner.assignTasks(yes, no);
    }

    @Override
    public void playSounds(List<HearingEvent.Onset> onsets, HearingEvent.Sound attended) {
        inner.playSounds(onsets, attended);
    }

    @Override
    public void present(List<Double> onsets, List<Boolean> attended, boolean hurried) {
        inner.present(onsets, attended, hurried);
    }

    @Override
    public Source description() {
        return inner.description();
    }

    @Override
    public StreamInfo info() {
        return inner.info();
    }

    @Override
    public Optional<Frame> read() throws InterruptedException {
        framesRead++;
        return inner.read().map(fault).filter(frame -> outage == null);
    }

    @Override
    public Optional<Outage> outage() {
        return Optional.ofNullable(outage);
    }

    @Override
    public Sensor sensor() {
        return sensor;
    }

    @Override
    public double nowSeconds() {
        return inner.nowSeconds();
    }

    @Override
    public Optional<Intent> beginTrial(Question question, TrialTiming timing) {
        return inner.beginTrial(question, timing);
    }

    @Override
    public void endTrial() {
        inner.endTrial();
    }
}
