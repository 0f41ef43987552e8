package org.tsutae.nirs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.tsutae.recording.Samples;

class ProbeCheckTest {
    private final Samples recent = Light.changed(
            Light.healthy().slice(0, 100), 0, (i, old) -> 2 + 0.02 * Math.sin(2 * Math.PI * 1.25 * i / 10) + 1e-5 * i);

    @Test
    void reportsPulseAndLight() {
        ProbeCheck.Probe probe = left(recent);

        assertThat(probe.fault()).isEmpty();
        assertThat(probe.pulseBeatsPerMinute().orElseThrow()).isCloseTo(75, within(0.5));
        assertThat(probe.lightLevel()).isCloseTo(2, within(0.01));
        assertThat(probe.movement()).isFalse();
    }

    @Test
    void noticesAJolt() {
        assertThat(left(Light.changed(recent, 0, (i, value) -> i > 60 ? 1.1 * value : value))
                        .movement())
                .isTrue();
    }

    @Test
    void namesEachFault() {
        assertThat(left(recent.slice(0, 0)).fault()).contains(Fault.GAP);
        assertThat(left(recent.slice(0, 79)).fault()).contains(Fault.GAP);
        assertThat(left(Light.withoutPulse(recent, 0)).fault()).contains(Fault.NO_PULSE);
        assertThat(left(Light.changed(recent, 0, (i, value) -> 5)).fault()).contains(Fault.SATURATED);
        assertThat(left(Light.changed(recent, 0, (i, value) -> 0)).fault()).contains(Fault.FLAT);
        assertThat(left(Light.changed(recent, 0, (i, value) -> Double.NaN)))
                .isEqualTo(new ProbeCheck.Probe(Optional.of(Fault.NOT_FINITE), OptionalDouble.empty(), 0, false));
    }

    @Test
    void forgetsAFaultAfterTenSeconds() {
        assertThat(left(Light.changed(Light.healthy(), 0, (i, value) -> i < 260 ? 0 : value))
                        .fault())
                .isEmpty();
    }

    private static ProbeCheck.Probe left(Samples samples) {
        return ProbeCheck.of(samples).channels().get(0);
    }
}
