package org.tsutae.agent.session;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.source.StandInSource;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.StreamInfo;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.Intent;
import org.tsutae.sessionlog.Source;
import org.tsutae.standin.SimulatedPatient;

/** The simulator, as a device that can misbehave. It never waits. */
final class FaultySource implements SampleSource {
    private final SampleSource inner;
    UnaryOperator<Frame> fault = UnaryOperator.identity();
    int framesRead;
    Outage outage;
    Sensor sensor = Sensor.LIGHT;

    FaultySource(Source.Kind kind, StandInMind mind, long seed, double response) {
        inner = new StandInSource(kind, "test", SimulatedPatient.of(seed, response), mind, (seconds, hurried) -> {});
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
