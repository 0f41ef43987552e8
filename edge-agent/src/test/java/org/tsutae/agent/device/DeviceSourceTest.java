package org.tsutae.agent.device;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.source.Sensor;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.sessionlog.Question;

/** The device's own thread, with a driver that sends a thousand samples a second. */
@Timeout(60)
class DeviceSourceTest {
    private static final Layout OURS = layout("bedside");

    private final AtomicReference<Layout> sent = new AtomicReference<>(OURS);
    private final List<String> marks = new CopyOnWriteArrayList<>();
    private final Driver driver = new Driver() {
        @Override
        public Link connect() {
            Layout layout = sent.get();
            if (layout == null) {
                throw new DeviceException(Outage.Cause.NO_STREAM, "test");
            }
            return new Ticking(layout);
        }

        @Override
        public void mark(String label, double atSeconds) {
            marks.add(label);
        }
    };

    @Test
    void aStreamOfTheSameNameFromAnotherComputerGivesNoSample() throws InterruptedException {
        try (Device device = Device.start("lsl:test", driver, 1)) {
            DeviceSource source = new DeviceSource(device, OURS, List.of("c", "a"));
            assertThat(readUntil(source, null).get(0).values()).containsExactly(3, 1);

            source.beginTrial(
                    new Question(Question.Purpose.CALIBRATION, "Say no", false, null), new TrialTiming(1, 30, 1));
            while (marks.size() < 2) {
                source.read();
            }
            sent.set(null);
            readUntil(source, Outage.Cause.NO_STREAM);
            source.endTrial();
            assertThat(marks).containsExactly("trial-start", "answer-start/no", "trial-void");

            while (source.read().isPresent()) {}
            sent.set(layout("next room"));
            assertThat(readUntil(source, Outage.Cause.CHANGED)).isEmpty();
            assertThat(new DeviceSource(device, layout("next room"), List.of())
                            .outage()
                            .orElseThrow()
                            .cause())
                    .isEqualTo(Outage.Cause.NO_PROBES);
        }
    }

    private static List<SampleSource.Frame> readUntil(DeviceSource source, Outage.Cause cause)
            throws InterruptedException {
        List<SampleSource.Frame> frames = new ArrayList<>();
        do {
            source.read().ifPresent(frames::add);
        } while (source.outage().map(Outage::cause).orElse(null) != cause);
        return frames;
    }

    private static Layout layout(String origin) {
        return new Layout(
                Sensor.LIGHT,
                1000,
                Stream.of("a", "b", "c")
                        .map(name -> new Layout.Channel(name, "", null, null))
                        .toList(),
                origin);
    }

    private final class Ticking implements Link {
        private final Layout layout;
        private double due = HostClock.seconds();

        Ticking(Layout layout) {
            this.layout = layout;
        }

        @Override
        public Layout layout() {
            return layout;
        }

        @Override
        public List<Reading> read() throws InterruptedException {
            Thread.sleep(5);
            if (!layout.equals(sent.get())) {
                throw new DeviceException(Outage.Cause.STREAM_LOST, "test");
            }
            List<Reading> readings = new ArrayList<>();
            for (; due < HostClock.seconds(); due += 0.001) {
                readings.add(Reading.unstamped(new double[] {1, 2, 3}, 0));
            }
            return readings;
        }

        @Override
        public Outage silence() {
            return new Outage(Outage.Cause.SILENT, "test");
        }

        @Override
        public void close() {}
    }
}
