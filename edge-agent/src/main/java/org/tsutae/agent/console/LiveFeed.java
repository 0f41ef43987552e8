package org.tsutae.agent.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.session.Moment;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.wording.Messages;
import org.tsutae.recording.Samples;

/** What changes from moment to moment: the countdown, the waves and the probes' quality. */
final class LiveFeed {
    private static final double WAVE_SECONDS = 36;
    private static final int MOST_POINTS = 720;
    private static final int PROBES = 2;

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
            Messages messages = visit.messages();
            Optional<Advice> device = bedside.outage()
                    .map(outage -> Advice.on(outage, messages))
                    .or(() -> bedside.sensor() == Sensor.LIGHT
                            ? Optional.empty()
                            : Optional.of(ElectrodeReport.of(bedside).advice(messages)));
            return new Live(
                    now.revision(),
                    now.secondsLeft(),
                    now.trialSeconds(),
                    device.orElse(null),
                    device.isPresent() ? Light.NONE : light(messages));
        });
    }

    private Light light(Messages messages) {
        Samples recent = bedside.recentSamples(WAVE_SECONDS);
        if (recent.info().channels().size() != PROBES) {
            return Light.NONE;
        }
        int stride = Math.max(1, recent.count() / MOST_POINTS);
        int[] shown =
                IntStream.iterate(0, i -> i < recent.count(), i -> i + stride).toArray();
        double end = recent.count() == 0 ? 0 : recent.timeSeconds(recent.count() - 1);
        return new Light(
                Arrays.stream(shown)
                        .mapToObj(i -> (float) (recent.timeSeconds(i) - end))
                        .toList(),
                IntStream.range(0, PROBES)
                        .mapToObj(channel -> percentOffMean(Arrays.stream(shown)
                                .mapToDouble(i -> recent.value(channel, i))
                                .toArray()))
                        .toList(),
                ProbeReport.of(bedside).advice(messages));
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

    /** @param device present when there is no light to show, and says why, or how the electrodes sit */
    record Live(
            String revision,
            double secondsLeft,
            @Nullable Double trialSeconds,
            @Nullable Advice device,
            Light light) {}

    record Light(List<Float> seconds, List<List<@Nullable Float>> waves, List<Advice> probes) {
        static final Light NONE = new Light(List.of(), List.of(List.of(), List.of()), List.of());
    }
}
