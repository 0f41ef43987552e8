package org.tsutae.agent.source;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tsutae.eeg.ElectrodeCheck;
import org.tsutae.erp.MeanResponses;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.StreamInfo;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.HearingEvent;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.Intent;
import org.tsutae.sessionlog.Source;
import org.tsutae.standin.SimulatedEeg;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.standin.StandIn;

/** A simulated or replayed patient, behaving as a device does. */
public final class StandInSource implements SampleSource {
    /** Enough for the first probe check, which would otherwise wait in real time. */
    private static final double HURRIED_START_SECONDS = 36;

    private final Source description;
    private final StandIn patient;
    private final StandInMind mind;
    private final Metronome metronome;
    private long frames;
    private boolean inTrial;
    private double hurriedUntilSeconds;

    /** The simulated patient, as either sensor sees them. */
    public static StandInSource simulator(
            Sensor sensor, long seed, double response, StandInMind mind, Metronome metronome) {
        StandIn patient = sensor == Sensor.EEG
                ? new SimulatedEeg(seed, response, SimulatedEeg.RATE_HZ)
                : SimulatedPatient.of(seed, response);
        return new StandInSource(Source.Kind.SIMULATOR, "response " + response, patient, mind, metronome);
    }

    public StandInSource(Source.Kind kind, String name, StandIn patient, StandInMind mind, Metronome metronome) {
        List<String> channels =
                patient.info().channels().stream().map(ChannelInfo::name).toList();
        this.description = new Source(kind, name, channels, patient.info().rateHz());
        this.patient = patient;
        this.mind = mind;
        this.metronome = metronome;
    }

    @Override
    public Source description() {
        return description;
    }

    @Override
    public StreamInfo info() {
        return patient.info();
    }

    @Override
    public Optional<Frame> read() throws InterruptedException {
        metronome.beat(1 / description.rateHz(), hurried());
        synchronized (this) {
            frames++;
            return Optional.of(new Frame(nowSeconds(), patient.next()));
        }
    }

    @Override
    public synchronized double nowSeconds() {
        return frames / description.rateHz();
    }

    @Override
    public synchronized Optional<Intent> beginTrial(Question question, TrialTiming timing) {
        boolean yes = mind.answer(question);
        inTrial = true;
        Intent intent = new Intent(yes, !patient.beginTrial(yes, timing));
        return question.purpose() == Question.Purpose.SCREENING ? Optional.empty() : Optional.of(intent);
    }

    @Override
    public Sensor sensor() {
        return patient instanceof SimulatedEeg ? Sensor.EEG : Sensor.LIGHT;
    }

    @Override
    public synchronized void assignTasks(EegEvent.Task yes, EegEvent.Task no) {
        if (patient instanceof SimulatedEeg eeg) {
            eeg.assign(SimulatedEeg.Task.valueOf(yes.name()), SimulatedEeg.Task.valueOf(no.name()));
        }
    }

    @Override
    public synchronized void playSounds(List<HearingEvent.Onset> onsets, HearingEvent.Sound attended) {
        if (patient instanceof SimulatedEeg eeg) {
            onsets.forEach(onset -> eeg.hear(
                    nowSeconds() + onset.seconds(),
                    onset.sound() != HearingEvent.Sound.NOISE,
                    onset.sound() == attended));
        }
    }

    @Override
    public synchronized void present(List<Double> onsets, List<Boolean> attended, boolean hurried) {
        if (patient instanceof SimulatedEeg eeg) {
            IntStream.range(0, onsets.size()).forEach(i -> eeg.hear(onsets.get(i), false, attended.get(i)));
            hurriedUntilSeconds = hurried ? Collections.max(onsets) + MeanResponses.SECONDS : 0;
        }
    }

    @Override
    public synchronized void endTrial() {
        if (inTrial) {
            inTrial = false;
            patient.endTrial();
        }
    }

    private synchronized boolean hurried() {
        return inTrial
                || nowSeconds() < hurriedUntilSeconds
                || nowSeconds() < (sensor() == Sensor.EEG ? ElectrodeCheck.SECONDS : HURRIED_START_SECONDS);
    }
}
