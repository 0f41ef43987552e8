package org.tsutae.server.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tsutae.sessionlog.ImportEvent.ChannelsImported;

class TraceTest {
    @Test
    void aSpikeAmongThousandsOfSamplesStillShows() {
        Trace trace = trace(10_000);
        for (int i = 0; i < 100_000; i++) {
            trace.add(i / 10_000.0, i == 50_033 ? 250 : -1.5);
        }

        assertThat(trace.path()).contains("L499 100V100L500 100V0L501 100V100");
        assertThat(List.of(trace.low(), trace.high())).containsExactly("-1.5", "250");
    }

    @Test
    void theLineBreaksAtAGapAndAtAMissingValue() {
        Trace trace = trace(1);
        double[][] samples = {{-1, 99}, {0, 0}, {1, 1}, {2, Double.NaN}, {3, 2}, {4, 2}, {8, 0}, {10, 99}};
        for (double[] sample : samples) {
            trace.add(sample[0], sample[1]);
        }

        assertThat(trace.path()).isEqualTo("M0 100V100L100 50V50M300 0V0L400 0V0M800 100V100");
    }

    /** Of the first ten seconds. */
    private static Trace trace(double rateHz) {
        ChannelsImported sampling = new ChannelsImported(0, rateHz, 1, 1.5 / rateHz, List.of());
        return new Trace(new ImportedRecording.Channel("Cz", "uV", sampling, 0), 0, 10);
    }
}
