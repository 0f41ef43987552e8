package org.tsutae.agent.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.sessionlog.Question;

class ConnectionTest {
    @Property(tries = 60, seed = "1")
    void jitterAndDriftLeaveNoGap(
            @ForAll @IntRange(min = 5, max = 500) int nominalHz,
            @ForAll @DoubleRange(min = 0.96, max = 1.04) double drift,
            @ForAll long seed)
            throws InterruptedException {
        ScriptedLink link = new ScriptedLink(nominalHz);
        Random random = new Random(seed);
        link.trueHz = nominalHz * drift;
        link.arrival = taken -> taken + 0.016 * random.nextDouble() + (random.nextInt(10 * nominalHz) == 0 ? 0.3 : 0);
        link.runUntil(220);

        assertThat(link.gaps()).isEmpty();
        assertThat(link.connection.steady()).isTrue();
        assertThat(link.worstErrorSince(150)).isLessThan(0.02);
        assertThat(link.frames).hasSizeGreaterThan((int) (119 * link.trueHz));
    }

    @Test
    void markersStayOnTheirSamplesOverAnHourOfWanderingDrift() throws InterruptedException {
        ScriptedLink link = new ScriptedLink(256);
        Random random = new Random(2);
        link.stamp = taken -> taken + 0.002 * random.nextDouble();
        link.arrival = taken -> Math.ceil(taken * 20) / 20 + 0.005;
        for (int minute = 1; minute <= 60; minute++) {
            link.trueHz = 256.4 + 0.02 * Math.sin(minute / 10.0);
            link.runUntil(100 + 60 * minute);
        }
        Map<String, Double> marked = new HashMap<>();
        TrialMarkers markers = new TrialMarkers(marked::put, 256);
        markers.begin(new Question(Question.Purpose.FREE, "Secret?", null, null), TrialTiming.PAPER);
        List<SampleSource.Frame> trial = link.frames.subList(link.frames.size() - 36 * 256, link.frames.size());
        trial.forEach(frame -> markers.pass(frame.timeSeconds()));
        markers.end();

        assertThat(link.frames.size() / 256.0 - 3600)
                .as("what counting at the nominal rate would be off by")
                .isGreaterThan(5);
        assertThat(link.gaps()).isEmpty();
        assertThat(link.worstErrorSince(110)).isLessThan(0.002);
        assertThat(marked).containsOnlyKeys("trial-start", "answer-start", "answer-end", "trial-end");
        assertThat(marked.get("answer-start")).isCloseTo(trial.get(12 * 256).values()[0], within(0.002));
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 250})
    void burstsAndAStalledComputerLeaveNoGap(double rateHz) throws InterruptedException {
        ScriptedLink link = new ScriptedLink(rateHz);
        link.arrival = taken -> Math.ceil(taken / 0.47) * 0.47;
        link.runUntil(130);
        link.now += 20;
        link.runUntil(170);

        assertThat(link.gaps()).isEmpty();
        assertThat(link.frames).hasSizeGreaterThan((int) (69 * rateHz));
    }

    @ParameterizedTest
    @CsvSource({"10, 0.1", "10, 1.5", "250, 0.048", "2048, 0.5"})
    void lostSamplesLeaveAGapJustWhereTheyWere(double rateHz, double lostSeconds) throws InterruptedException {
        ScriptedLink link = new ScriptedLink(rateHz);
        link.lost = taken -> taken > 120.05 && taken < 120.05 + lostSeconds;
        link.runUntil(130);

        assertThat(link.gaps()).hasSize(1);
        assertThat(link.gaps().get(0)).isCloseTo(120.05 + lostSeconds, within(1 / rateHz));
        assertThat(link.worstErrorSince(110)).isLessThan(0.005);
    }

    @Test
    void aCounterShowsASingleLostSample() throws InterruptedException {
        ScriptedLink link = new ScriptedLink(250);
        link.counts = true;
        link.lost = taken -> Math.abs(taken - 120) < 0.002;
        link.runUntil(130);

        assertThat(link.gaps()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-4000, -3, -0.2, 0.08, 0.5, 3, 4000})
    void aLeapOfTheStampsLeavesAGapOrNoTraceAndTimeGoesOn(double leap) throws InterruptedException {
        ScriptedLink link = new ScriptedLink(250);
        link.stamp = taken -> taken + (taken > 120 ? leap : 0);
        link.runUntil(140);

        // A leap into the future is seen through at once, and the samples are timed by their arrival.
        assertThat(link.gaps())
                .hasSize(leap == 0.5 ? 0 : 1)
                .allSatisfy(at -> assertThat(at).isCloseTo(120, within(0.01)));
        assertThat(link.worstErrorSince(130)).isLessThan(Math.abs(leap) < 0.5 ? Math.abs(leap) + 0.005 : 0.005);
    }

    @Test
    void stampsOfAnotherClockOrOfTheNominalRateAreNotBelieved() throws InterruptedException {
        ScriptedLink epoch = new ScriptedLink(256);
        epoch.stamp = taken -> taken + 1.8e9;
        ScriptedLink counted = new ScriptedLink(256);
        counted.trueHz = 256 * 0.99;
        counted.stamp = taken -> 100 + (taken - 100) * 0.99;
        for (ScriptedLink link : List.of(epoch, counted)) {
            link.runUntil(400);
            assertThat(link.worstErrorSince(330)).isLessThan(0.01);
        }
        assertThat(epoch.gaps()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 5, 8.5, 9.3, 10.8, 12, 20, 100})
    void aWrongRateIsRefusedAndNamed(double trueHz) {
        ScriptedLink link = new ScriptedLink(10);
        link.trueHz = trueHz;

        assertThatThrownBy(() -> link.runUntil(130)).isInstanceOfSatisfying(DeviceException.class, e -> {
            assertThat(e.outage().cause()).isEqualTo(Outage.Cause.WRONG_RATE);
            assertThat(Double.parseDouble(e.outage().detail())).isCloseTo(trueHz, within(0.03 * trueHz));
        });
        assertThat(link.connection.steady()).isFalse();
    }

    @Test
    void theWatchdogGivesUpOnSilenceAndKeepsWhatWasHeld() throws InterruptedException {
        ScriptedLink link = new ScriptedLink(10);
        link.lost = taken -> (taken > 119.55 && taken < 119.75) || taken > 120.05;
        link.runUntil(121.9);

        assertThatThrownBy(() -> link.runUntil(122.3)).hasMessageContaining("Nothing comes from script");
        link.connection.close();
        assertThat(link.closed).isTrue();
        assertThat(link.frames).hasSize(199);
        assertThat(link.gaps()).hasSize(1);
    }
}
