package org.tsutae.agent.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.session.Moment;
import org.tsutae.recording.Samples;

/** What changes from moment to moment: the countdown, the waves and the probes' quality. */
final class LiveFeed {
    private static final double WAVE_SECONDS = 36;

    /** The server does the waiting, because browsers slow a hidden tab's timers, and cues must still come on time. */
    private static final long BEAT_MILLIS = 150;

    private final Bedside bedside;

    LiveFeed(Bedside bedside) {
        this.bedside = bedside;
    }

    void addTo(Routes routes) {
        routes.json("/live", visit -> {
            bedside.consoleIsOpen();
            waitABeat();
            Moment now = bedside.now();
            Samples recent = bedside.recentSamples(WAVE_SECONDS);
            double end = recent.count() == 0 ? 0 : recent.timeSeconds(recent.count() - 1);
            return new Live(
                    now.revision(),
                    now.secondsLeft(),
                    now.trialSeconds(),
                    IntStream.range(0, recent.count())
                            .mapToObj(i -> (float) (recent.timeSeconds(i) - end))
                            .toList(),
                    IntStream.range(0, recent.info().channels().size())
                            .mapToObj(channel -> percentOffMean(recent.channel(channel)))
                            .toList(),
                    ProbeReport.of(bedside).advice(visit.messages()));
        });
    }

    /** Both probes fit one axis this way, whatever their light level. */
    private static List<@Nullable Float> percentOffMean(double[] light) {
        double mean = Arrays.stream(light).filter(Double::isFinite).average().orElse(Double.NaN);
        List<@Nullable Float> percents = new ArrayList<>();
        for (double value : light) {
            float percent = (float) (100 * (value / mean - 1));
            percents.add(Float.isFinite(percent) ? percent : null);
        }
        return percents;
    }

    private static void waitABeat() {
        try {
            Thread.sleep(BEAT_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    record Live(
            String revision,
            double secondsLeft,
            @Nullable Double trialSeconds,
            List<Float> seconds,
            List<List<@Nullable Float>> light,
            List<ProbeReport.Advice> probes) {}
}
