package org.tsutae.standin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.tsutae.eeg.Electrode;
import org.tsutae.geometry.Vectors;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.StreamInfo;

/**
 * EEG from the second paper's 19 electrodes: a 1/f background, rhythms that answer to three mental tasks, responses to
 * sounds, blinks and mains hum. It shows that the software works, and nothing about any patient.
 */
public final class SimulatedEeg implements StandIn {
    public static final List<String> ELECTRODES = List.of(
            "AF3", "AF4", "F7", "F3", "Fz", "F4", "F8", "FC5", "FC1", "FC2", "FC6", "T7", "C3", "Cz", "C4", "T8", "O1",
            "Oz", "O2");

    /** The lowest usual rate, to keep made-up recordings small. */
    public static final double RATE_HZ = 128;

    private static final List<Electrode> PLACES =
            ELECTRODES.stream().map(name -> Electrode.named(name).orElseThrow()).toList();
    private static final double BACKGROUND_MICROVOLTS = 5;
    private static final double AMPLIFIER_MICROVOLTS = 0.7;
    private static final double HUM_MICROVOLTS = 3;
    private static final double HUM_HZ = 50;
    private static final double SECONDS_BETWEEN_BLINKS = 12;

    /** A task's onset reaches the rhythms this slowly. */
    private static final double SETTLING_SECONDS = 0.3;

    public enum Task {
        LEFT_HAND,
        TONGUE,
        SUBTRACTION
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Source(double[] reach, DoubleSupplier microvolts) {}

    /** A bell-shaped wave. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Bump(double peakSeconds, double widthSeconds, double microvolts, double[] reach) {}

    private final Random random;

    /** Several times quicker, for what every channel draws at every sample. */
    private final SplittableRandom noise;

    private final StreamInfo info;
    private final double effect;
    private final double[] gains;
    private final List<Source> sources = new ArrayList<>();
    private final List<Bump> bumps = new ArrayList<>();
    private long frames;
    private Task yesTask = Task.LEFT_HAND;
    private Task noTask = Task.SUBTRACTION;
    private @Nullable Task task;
    private double taskFromSeconds;
    private double taskToSeconds;

    /**
     * Each seed is another day, on which the cap sits a little differently.
     *
     * @param responseSize 0 for EEG that ignores tasks and sounds, 1 for a weak response, {@link SimulatedPatient#STRONG} for one that is seldom misread
     */
    public SimulatedEeg(long seed, double responseSize, double rateHz) {
        SimulatedPatient.requireResponseSize(responseSize);
        noise = new SplittableRandom(seed);
        random = new Random(noise.nextLong());
        info = new StreamInfo(
                ELECTRODES.stream()
                        .map(name -> new ChannelInfo(name, "uV", Double.POSITIVE_INFINITY))
                        .toList(),
                rateHz);
        effect = Math.sqrt(responseSize);
        gains = random.doubles(ELECTRODES.size(), 0.85, 1.15).toArray();
        for (String electrode : ELECTRODES) {
            sources.add(new Source(around(electrode, 0.35), new PinkNoise(noise, BACKGROUND_MICROVOLTS, rateHz)::next));
        }
        addRhythm("Oz", 10, 7, Map.of());
        addRhythm("C4", 11, 5, Map.of(Task.LEFT_HAND, -0.22, Task.TONGUE, -0.07));
        addRhythm("C3", 11, 5, Map.of(Task.LEFT_HAND, -0.05, Task.TONGUE, -0.07));
        addRhythm("C4", 19, 3, Map.of(Task.LEFT_HAND, -0.15, Task.TONGUE, -0.07));
        addRhythm("C3", 19, 3, Map.of(Task.TONGUE, -0.07));
        addRhythm("AFz", 6, 4, Map.of(Task.SUBTRACTION, 0.16));
        addRhythm("AFz", 9, 3, Map.of(Task.SUBTRACTION, -0.12));
        sources.add(new Source(
                random.doubles(ELECTRODES.size(), 0.5, 1).toArray(),
                () -> HUM_MICROVOLTS * Math.sin(2 * Math.PI * HUM_HZ * nowSeconds())));
    }

    @Override
    public StreamInfo info() {
        return info;
    }

    @Override
    public double[] next() {
        frames++;
        double now = nowSeconds();
        if (random.nextDouble() < 1 / (SECONDS_BETWEEN_BLINKS * info.rateHz())) {
            bumps.add(new Bump(now + 0.4, 0.08, 150, around("Fpz", 0.45)));
        }
        double[] frame = new double[gains.length];
        sources.forEach(source -> Vectors.add(frame, source.microvolts().getAsDouble(), source.reach()));
        bumps.removeIf(bump -> now > bump.peakSeconds() + 4 * bump.widthSeconds());
        for (Bump bump : bumps) {
            double widths = (now - bump.peakSeconds()) / bump.widthSeconds();
            if (widths > -4) {
                Vectors.add(frame, bump.microvolts() * Math.exp(-widths * widths / 2), bump.reach());
            }
        }
        Arrays.setAll(frame, i -> gains[i] * frame[i] + AMPLIFIER_MICROVOLTS * noise.nextGaussian());
        return frame;
    }

    /** Says which task stands for which answer. */
    public void assign(Task yes, Task no) {
        yesTask = yes;
        noTask = no;
    }

    @Override
    public boolean beginTrial(boolean yes, TrialTiming timing) {
        task = yes ? yesTask : noTask;
        taskFromSeconds = nowSeconds() + timing.restBeforeSeconds();
        taskToSeconds = taskFromSeconds + timing.answerSeconds();
        return true;
    }

    @Override
    public void endTrial() {
        task = null;
    }

    /** A sound at this time, where the nth frame lies at n over the rate. Any gives an N1, a rare one an MMN, an attended one a P300. */
    public void hear(double atSeconds, boolean rare, boolean attended) {
        bumps.add(new Bump(atSeconds + 0.1, 0.02, -1.5 * effect, around("Cz", 0.6)));
        if (rare) {
            bumps.add(new Bump(atSeconds + 0.18, 0.035, -4.5 * effect, around("Fz", 0.5)));
        }
        if (attended) {
            bumps.add(new Bump(atSeconds + 0.38 + 0.03 * random.nextGaussian(), 0.07, 7 * effect, around("CPz", 0.55)));
        }
    }

    private double nowSeconds() {
        return frames / info.rateHz();
    }

    /** Each task multiplies its amplitude by e to the power of that task's change times the effect. */
    private void addRhythm(String electrode, double hz, double microvolts, Map<Task, Double> changes) {
        Rhythm rhythm = new Rhythm(random, hz, 0.04, info.rateHz());
        Wander waxing = new Wander(random, 1, info.rateHz());
        double[] change = {0};
        sources.add(new Source(around(electrode, 0.35), () -> {
            boolean working = nowSeconds() >= taskFromSeconds && nowSeconds() < taskToSeconds;
            double wanted = working && task != null ? effect * changes.getOrDefault(task, 0.0) : 0;
            change[0] += (wanted - change[0]) / (SETTLING_SECONDS * info.rateHz());
            return microvolts * Math.exp(change[0] + 0.25 * waxing.next()) * rhythm.next();
        }));
    }

    private static double[] around(String name, double width) {
        Electrode centre = Electrode.named(name).orElseThrow();
        return PLACES.stream()
                .mapToDouble(place ->
                        Math.exp(-Math.pow(Math.hypot(place.x() - centre.x(), place.y() - centre.y()) / width, 2) / 2))
                .toArray();
    }
}
