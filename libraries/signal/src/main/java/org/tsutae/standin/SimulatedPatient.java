package org.tsutae.standin;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.StreamInfo;

/**
 * Forehead light with a pulse, breathing, Mayer waves, drift, sensor noise and an occasional movement. A yes raises the
 * heart rate and, about 3 s later, the blood volume. The sizes are plausible, but are not fitted to any patient.
 */
public final class SimulatedPatient implements StandIn {
    /** A response that the published method reads almost without error: far larger than a real one. */
    public static final double STRONG = 12;

    public static final double MAX_RESPONSE_SIZE = 20;

    private static final double RATE_HZ = 10;
    private static final double FULL_SCALE_VOLTS = 5;
    private static final StreamInfo INFO = new StreamInfo(
            List.of(new ChannelInfo("left", "V", FULL_SCALE_VOLTS), new ChannelInfo("right", "V", FULL_SCALE_VOLTS)),
            RATE_HZ);

    // Changes in optical density.
    private static final double PULSE_DENSITY = 0.008;
    private static final double BREATHING_DENSITY = 0.0015;
    private static final double MAYER_DENSITY = 0.006;
    private static final double DRIFT_DENSITY = 0.001;
    private static final double NOISE_DENSITY = 0.0005;
    private static final double SHAKE_DENSITY = 0.05;
    private static final double SHIFT_DENSITY = 0.003;
    private static final double RESPONSE_DENSITY = 0.005;

    // Changes in heart rate, in beats a minute.
    private static final double BREATHING_BPM = 1.5;
    private static final double MAYER_BPM = 0.4;
    private static final double DRIFT_BPM = 1;
    private static final double RESPONSE_BPM = 0.9;

    private static final double SECONDS_BETWEEN_MOVEMENTS = 300;
    private static final int MOVEMENT_FRAMES = 10;
    private static final double SHAKE_HZ = 3.5;
    private static final double SETTLING_SECONDS = 30;
    /** How much the effort of a yes varies from trial to trial, as the deviation of its logarithm. */
    private static final double EFFORT_SPREAD = 0.1;

    private record Probe(double volts, double responseShare, Wander drift) {}

    private final Random random;
    private final double responseSize;
    private final double restingBpm;
    private final Rhythm breathing;
    private final Rhythm mayerWave;
    private final Wander heartDrift;
    private final Lag heartResponse = new Lag(3, RATE_HZ);
    private final Lag bloodResponse = new Lag(6, RATE_HZ);
    private final List<Probe> probes;

    private long frame;
    private double beats;
    private long effortFrom;
    private long effortUntil;
    private double effort;
    private int movementFramesLeft;
    private double shift;

    private SimulatedPatient(long seed, double responseSize) {
        // Random gives neighbouring seeds nearly the same first values, so the seed is mixed first.
        this.random = new Random(new SplittableRandom(seed).nextLong());
        this.responseSize = responseSize;
        restingBpm = random.nextDouble(62, 80);
        breathing = new Rhythm(random, random.nextDouble(0.22, 0.28), 0.05, RATE_HZ);
        mayerWave = new Rhythm(random, random.nextDouble(0.1, 0.115), 0.06, RATE_HZ);
        heartDrift = new Wander(random, 120, RATE_HZ);
        boolean leftIsStronger = random.nextBoolean();
        probes = List.of(probe(random, leftIsStronger), probe(random, !leftIsStronger));
    }

    /**
     * The same seed and calls give the same light.
     *
     * @param responseSize 0 for light that is independent of the answer, 1 for about 75 % right by the published
     *     method, and at most {@link #MAX_RESPONSE_SIZE}
     */
    public static SimulatedPatient of(long seed, double responseSize) {
        requireResponseSize(responseSize);
        return new SimulatedPatient(seed, responseSize);
    }

    /** Throws {@link IllegalArgumentException} if no simulator takes it. */
    public static void requireResponseSize(double responseSize) {
        if (!(responseSize >= 0 && responseSize <= MAX_RESPONSE_SIZE)) {
            throw new IllegalArgumentException(
                    "The response size must be from 0 to " + MAX_RESPONSE_SIZE + ", not " + responseSize);
        }
    }

    private static Probe probe(Random random, boolean stronger) {
        return new Probe(random.nextDouble(1.5, 2.5), stronger ? 1 : 0.7, new Wander(random, 120, RATE_HZ));
    }

    @Override
    public StreamInfo info() {
        return INFO;
    }

    @Override
    public boolean beginTrial(boolean yes, TrialTiming timing) {
        // Drawn for a no as well, so that the answer never changes the random numbers that follow.
        double variation = Math.exp(EFFORT_SPREAD * random.nextGaussian());
        effort = yes ? responseSize * variation : 0;
        effortFrom = frame + timing.onsetIndex(RATE_HZ);
        effortUntil = effortFrom + Math.round(timing.answerSeconds() * RATE_HZ);
        return true;
    }

    @Override
    public void endTrial() {
        effort = 0;
    }

    @Override
    public double[] next() {
        double task = frame >= effortFrom && frame < effortUntil ? effort : 0;
        frame++;
        double breath = breathing.next();
        double mayer = mayerWave.next();
        double bpm = restingBpm
                + BREATHING_BPM * breath
                + MAYER_BPM * mayer
                + DRIFT_BPM * heartDrift.next()
                + RESPONSE_BPM * heartResponse.next(task);
        beats = (beats + bpm / 60 / RATE_HZ) % 1;
        double pulse = Math.sin(2 * Math.PI * beats) + 0.25 * Math.sin(4 * Math.PI * beats);
        double shared = PULSE_DENSITY * pulse + BREATHING_DENSITY * breath + MAYER_DENSITY * mayer + movement();
        double response = RESPONSE_DENSITY * bloodResponse.next(task);

        double[] light = new double[probes.size()];
        for (int channel = 0; channel < light.length; channel++) {
            Probe probe = probes.get(channel);
            double density = shared
                    + probe.responseShare() * response
                    + DRIFT_DENSITY * probe.drift().next()
                    + NOISE_DENSITY * random.nextGaussian();
            light[channel] = probe.volts() * Math.exp(-density);
        }
        return light;
    }

    /** A shake of one second, after which the probe sits a little differently and slowly settles back. */
    private double movement() {
        if (movementFramesLeft == 0 && random.nextDouble() < 1 / (SECONDS_BETWEEN_MOVEMENTS * RATE_HZ)) {
            movementFramesLeft = MOVEMENT_FRAMES;
            shift += SHIFT_DENSITY * random.nextGaussian();
        }
        shift *= 1 - 1 / (SETTLING_SECONDS * RATE_HZ);
        if (movementFramesLeft == 0) {
            return shift;
        }
        movementFramesLeft--;
        double envelope = Math.pow(Math.sin(Math.PI * movementFramesLeft / MOVEMENT_FRAMES), 2);
        return shift + SHAKE_DENSITY * envelope * Math.sin(2 * Math.PI * SHAKE_HZ * movementFramesLeft / RATE_HZ);
    }
}
