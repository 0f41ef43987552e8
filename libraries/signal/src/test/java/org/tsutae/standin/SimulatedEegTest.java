package org.tsutae.standin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tsutae.dsp.Welch;
import org.tsutae.nirs.TrialTiming;

class SimulatedEegTest {
    private static final double RATE_HZ = 256;

    @Test
    void itHasAOneOverFBackgroundAlphaHumAndBlinks() {
        SimulatedEeg patient = new SimulatedEeg(1, 0, RATE_HZ);
        List<double[]> frames = Stream.generate(patient::next).limit(120 * 256).toList();
        double[] temple = Welch.powerByHertz(wave(frames, "T7"), RATE_HZ);
        double[] back = Welch.powerByHertz(wave(frames, "Oz"), RATE_HZ);

        assertThat(temple[7] / temple[28]).isBetween(2.5, 9.0);
        assertThat(temple[50]).isGreaterThan(3 * temple[45]);
        assertThat(back[10]).isGreaterThan(3 * back[6]);
        assertThat(Arrays.stream(wave(frames, "AF3")).max().orElseThrow()).isGreaterThan(75);
        assertThat(Arrays.stream(wave(frames, "Oz")).max().orElseThrow()).isLessThan(75);
    }

    @Test
    void withNoResponseNeitherTheAnswerNorTheSoundsLeaveATrace() {
        SimulatedEeg yes = new SimulatedEeg(2, 0, RATE_HZ);
        SimulatedEeg no = new SimulatedEeg(2, 0, RATE_HZ);
        yes.beginTrial(true, new TrialTiming(1, 2, 1));
        yes.hear(1, true, false);
        no.beginTrial(false, new TrialTiming(1, 2, 1));

        for (int i = 0; i < 4 * RATE_HZ; i++) {
            assertThat(yes.next()).isEqualTo(no.next());
        }
    }

    private static double[] wave(List<double[]> frames, String electrode) {
        int place = SimulatedEeg.ELECTRODES.indexOf(electrode);
        return frames.stream().mapToDouble(frame -> frame[place]).toArray();
    }
}
