package org.tsutae.erp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tsutae.eeg.EegFault;
import org.tsutae.eeg.Stretch;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.Samples;
import org.tsutae.recording.StreamInfo;

class ErpTrainingTest {
    private static final List<Double> ONSETS =
            IntStream.range(0, 240).mapToObj(i -> 1 + 0.4 * i).toList();
    private static final List<Boolean> TARGETS =
            new Random(1).ints(240, 0, 5).mapToObj(i -> i == 0).toList();

    @ParameterizedTest
    @EnumSource(ErpMethod.class)
    void learnsAResponseDespiteFlatAndDuplicateChannelsAndIsStoredWhole(ErpMethod method) {
        ErpTraining training = ErpTraining.of(epochs(method, eeg(1, 12, 5, 128)), 3);
        assertThat(training.beatsChance()).isTrue();
        Stretch later = eeg(2, 12, 5, 128);
        Scores scores = training.model().scores(epochs(method, later));
        assertThat(scores.auc()).isGreaterThan(0.9);
        ErpModel stored = ErpModel.read(training.model().json());
        assertThat(stored.scores(later, ONSETS)).isEqualTo(scores.values());
        assertThat(Arrays.stream(scores.ofKind(true))
                        .map(stored::logRatio)
                        .average()
                        .orElseThrow())
                .isGreaterThan(1);
        assertThat(Arrays.stream(scores.ofKind(false))
                        .map(stored::logRatio)
                        .average()
                        .orElseThrow())
                .isLessThan(-1);
    }

    @ParameterizedTest
    @EnumSource(ErpMethod.class)
    void noiseGivesNoModel(ErpMethod method) {
        assertThat(ErpTraining.of(epochs(method, eeg(3, 0, 5, 128)), 3).beatsChance())
                .isFalse();
    }

    @Property(seed = "1", tries = 100)
    void theLastEpochIsWholeWhateverTheRateAndJitter(@ForAll long seed) {
        Random random = new Random(seed);
        double rateHz = random.nextDouble(100, 600);
        Samples.Builder samples = Samples.builder(info(rateHz));
        int count = (int) (2 * rateHz);
        IntStream.range(0, count)
                .forEach(i -> samples.add(i / rateHz + 0.001 * random.nextDouble(), new double[] {7, 7, 7, 7}));
        Stretch stretch = Stretch.in(samples.build()).get(0);
        double onset = stretch.secondsInto(count / rateHz - 0.5 + 0.001 * random.nextGaussian());
        assertThat(new Cut(1, 30, 64, 1 / 128.0).epoch(stretch.eeg(), onset))
                .hasSize(4 * 64)
                .containsOnly(new double[] {7}, within(1e-9));
    }

    @Property(seed = "2", tries = 50)
    void aShrunkCovarianceIsSolved(@ForAll long seed) {
        Random random = new Random(seed);
        Moments moments = Moments.of(
                Stream.generate(() -> random.doubles(6).toArray()).limit(4).toList());
        double trace = IntStream.range(0, 6).mapToDouble(i -> moments.at(i, i)).sum();
        double[] wanted = random.doubles(6).toArray();
        double[] solved = Triangle.of(6, moments::at, 0.1).solve(wanted);
        IntStream.range(0, 6)
                .forEach(row -> assertThat(0.1 * trace / 6 * solved[row]
                                + IntStream.range(0, 6)
                                        .mapToDouble(i -> 0.9 * moments.at(row, i) * solved[i])
                                        .sum())
                        .isCloseTo(wanted[row], within(1e-6)));
    }

    @Test
    void stepwiseRegressionKeepsAtMostSixtyFeatures() {
        Random random = new Random(3);
        List<Epochs.Labelled> epochs = IntStream.range(0, 3000)
                .mapToObj(i -> new Epochs.Labelled(
                        IntStream.range(0, 100)
                                .mapToDouble(at -> random.nextGaussian() + (at < 80 ? i % 2 * 0.3 : 0))
                                .toArray(),
                        i % 2 == 1))
                .toList();
        double[] weights = Stepwise.fit(epochs).weights();
        assertThat(Arrays.stream(weights, 0, 80).filter(weight -> weight > 0).count())
                .isEqualTo(60);
        assertThat(Arrays.copyOfRange(weights, 80, 100)).containsOnly(0);
    }

    @Test
    void bothKindsOfRatioMatchThatOfTwoNormalDistributions() {
        Random random = new Random(4);
        List<Boolean> targets =
                IntStream.range(0, 20_000).mapToObj(i -> i % 6 == 0).toList();
        Scores scores = new Scores(
                targets.stream()
                        .map(target -> random.nextGaussian() + (target ? 2 : 0))
                        .toList(),
                targets);
        assertThat(scores.auc()).isCloseTo(0.921, within(0.01));
        for (Ratios ratios : List.of(Ratios.byLogistic(scores), Ratios.byDensities(scores))) {
            Stream.of(0.0, 1.0, 2.0)
                    .forEach(score -> assertThat(ratios.at(score)).isCloseTo(2 * score - 2, within(0.2)));
        }
    }

    @Test
    void aBlockBeyondFortyMicrovoltsOrFlatIsSpoilt() {
        assertThat(Stream.of(30, 90, 0).map(noise -> BlockCheck.faultIn(eeg(5, 0, noise, 128), ErpMethod.RDA)))
                .containsExactly(Optional.empty(), Optional.of(EegFault.ARTEFACT), Optional.of(EegFault.FLAT));
    }

    @Test
    void thePeakIsFoundOnCz() {
        MeanResponses means = new MeanResponses();
        means.add(eeg(6, 12, 1, 256), ONSETS, TARGETS);
        assertThat(means.channel()).isEqualTo("Cz");
        assertThat(means.peak(250, 500, 1).millis()).isCloseTo(300, within(13.0));
        assertThat(means.peak(250, 500, 1).microvolts()).isCloseTo(12, within(2.0));
    }

    @Test
    void aDamagedModelAndTooFewEpochsAreRefusedWithTheCause() {
        assertThatThrownBy(() -> ErpModel.read("{\"method\":\"erp\",\"version\":2}".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("version 2");
        assertThatThrownBy(() -> ErpTraining.of(
                        epochs(ErpMethod.SLDA, eeg(1, 12, 5, 128)).fold(0, 20), 3))
                .hasMessageContaining("At least 5 epochs of each kind");
    }

    private static Epochs epochs(ErpMethod method, Stretch eeg) {
        Epochs epochs = new Epochs(method);
        epochs.add(eeg, ONSETS, TARGETS);
        return epochs;
    }

    private static StreamInfo info(double rateHz) {
        return new StreamInfo(
                Stream.of("Pz", "Cz", "P3", "P4")
                        .map(name -> new ChannelInfo(name, "uV", Double.POSITIVE_INFINITY))
                        .toList(),
                rateHz);
    }

    /** P3 repeats Pz, and P4 is flat. */
    private static Stretch eeg(long seed, double response, double noise, double rateHz) {
        Random random = new Random(seed);
        Samples.Builder samples = Samples.builder(info(rateHz));
        for (int i = 0; i < 100 * rateHz; i++) {
            int last = (int) Math.round((i / rateHz - 1.3) / 0.4);
            double wave = last >= 0 && last < ONSETS.size() && TARGETS.get(last)
                    ? response * Math.exp(-Math.pow((i / rateHz - ONSETS.get(last) - 0.3) / 0.05, 2) / 2)
                    : 0;
            double pz = wave + noise * random.nextGaussian();
            samples.add(i / rateHz, new double[] {pz, wave + noise * random.nextGaussian(), pz, 0});
        }
        return Stretch.in(samples.build()).get(0);
    }
}
