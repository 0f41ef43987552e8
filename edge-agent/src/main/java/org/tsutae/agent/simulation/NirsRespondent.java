package org.tsutae.agent.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.tsutae.agent.channel.AdaptiveCalibration;
import org.tsutae.nirs.AdaptiveModel;
import org.tsutae.nirs.AdaptiveSettings;
import org.tsutae.nirs.Hearing;
import org.tsutae.nirs.LabelledTrial;
import org.tsutae.nirs.Trial;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.Samples;
import org.tsutae.standin.SimulatedPatient;

/** The NIRS simulator, heard as at the bedside: fault checks, adaptive calibration and graded answers. */
final class NirsRespondent implements Respondent {
    private static final TrialTiming TIMING = AdaptiveSettings.DEFAULT.timing();
    private static final double LONGEST_PAUSE_SECONDS = 8;

    private final SimulatedPatient patient;
    private final RandomGenerator random;
    private final AdaptiveModel model;
    private long frames;

    /** Calibrates, and goes on even if that fails, as a partner may: it is the finder that must hold against chance. */
    NirsRespondent(double response, RandomGenerator random) {
        this.patient = SimulatedPatient.of(random.nextLong(), response);
        this.random = random;
        List<LabelledTrial> known = new ArrayList<>();
        Optional<AdaptiveCalibration> ended = Optional.empty();
        while (ended.isEmpty()) {
            boolean yesFirst = random.nextBoolean();
            known.add(new LabelledTrial(trial(yesFirst), yesFirst));
            known.add(new LabelledTrial(trial(!yesFirst), !yesFirst));
            ended = AdaptiveCalibration.judge(known, List.of(), null, AdaptiveSettings.DEFAULT);
        }
        this.model = Objects.requireNonNull(ended.get().model(), "the simulator gave no sound trials");
    }

    @Override
    public OptionalDouble answer(boolean truth) {
        return model.classify(trial(truth)) instanceof Hearing.Graded answer
                ? OptionalDouble.of(answer.pYes())
                : OptionalDouble.empty();
    }

    private Trial trial(boolean yes) {
        double rateHz = patient.info().rateHz();
        for (double pause = random.nextDouble(LONGEST_PAUSE_SECONDS) * rateHz; pause > 0; pause--) {
            patient.next();
        }
        patient.beginTrial(yes, TIMING);
        Samples.Builder samples = Samples.builder(patient.info());
        for (int i = 0; i < TIMING.sampleCount(rateHz); i++) {
            samples.add(frames++ / rateHz, patient.next());
        }
        patient.endTrial();
        return Trial.of(samples.build(), TIMING);
    }
}
