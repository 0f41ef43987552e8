package org.tsutae.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tsutae.SharedData;
import org.tsutae.formats.ReadOptions;
import org.tsutae.imagery.Epoch;
import org.tsutae.imagery.ImageryMethod;
import org.tsutae.imagery.Known;
import org.tsutae.oddball.EvokedWave;
import org.tsutae.oddball.Response;
import org.tsutae.oddball.Responses;
import org.tsutae.statistics.Accuracy;

/** The methods on public recordings of healthy people. */
class RealEegTest {
    private static final List<String> CHANNELS =
            List.of("F3 Fz F4 FC3 FC4 T7 C3 Cz C4 T8 CP3 CP4 P3 Pz P4 Oz".split(" "));
    private static final int SHUFFLES = 200;

    /** With pyRiemann's accuracy by the published pipeline, and by logistic regression. */
    private record Contrast(String person, String runs, String yes, String no, double published, double logistic) {
        List<Known<Epoch>> trials() {
            return ImageryTrials.read(
                            Stream.of(runs.split(" "))
                                    .map(run -> SharedData.file("imagery/" + person + "R" + run + ".edf"))
                                    .toList(),
                            ReadOptions.DEFAULT,
                            CHANNELS,
                            new ImageryTrials.Labels(List.of(yes.split(" ")), List.of(no), 0.5, 4))
                    .trials();
        }
    }

    private static final List<Contrast> CONTRASTS = List.of(
            new Contrast("S001", "06 10 14", "T1", "T2", 0.98, 0.98),
            new Contrast("S002", "04 08 12", "T1", "T2", 0.87, 0.87),
            new Contrast("S001", "04 08 12", "T1 T2", "T0", 0.73, 0.76),
            new Contrast("S002", "04 08 12", "T1 T2", "T0", 0.77, 0.84),
            new Contrast("S003", "04 08 12", "T1 T2", "T0", 0.60, 0.67));

    @Test
    void thePublishedMethodMatchesPyRiemannAndTheAdaptiveOneItsBetterColumn() {
        double lead = 0;
        for (Contrast contrast : CONTRASTS) {
            List<Known<Epoch>> trials = contrast.trials();
            assertThat(share(ImageryMethod.PAPER, trials))
                    .as("%s", contrast)
                    .isCloseTo(contrast.published(), within(0.05));
            lead += share(ImageryMethod.ADAPTIVE, trials) - contrast.logistic();
        }
        assertThat(lead).isNotNegative();
    }

    /** One run's 15 trials, to keep it quick; {@code -Dtsutae.whole} takes all 45. */
    @ParameterizedTest
    @EnumSource(names = {"PAPER", "ADAPTIVE"})
    void withLabelsShuffledImageryIsAtChance(ImageryMethod method) {
        boolean whole = Boolean.getBoolean("tsutae.whole");
        List<Known<Epoch>> trials = CONTRASTS.get(0).trials().subList(0, whole ? 45 : 15);
        List<Boolean> labels = new ArrayList<>(trials.stream().map(Known::yes).toList());
        Random random = new Random(1);
        List<Accuracy> results = Stream.generate(() -> {
                    Collections.shuffle(labels, random);
                    return ImageryMethod.accuracy(method.leaveOneOut(IntStream.range(0, trials.size())
                            .mapToObj(i -> new Known<>(trials.get(i).trial(), labels.get(i)))
                            .toList()));
                })
                .limit(whole ? SHUFFLES : 20)
                .toList();
        double mean = results.stream().mapToDouble(Accuracy::share).average().orElseThrow();
        System.out.println(method + " shuffled: mean " + mean + ", beyond the binomial level "
                + results.stream().filter(Accuracy::beatsChance).count() + " of " + results.size());

        assertThat(mean).isBetween(0.35, 0.56);
    }

    @Test
    void theP300IsFoundAndShuffledLabelsFindOneNoMoreThanTheLevelAllows() {
        Responses<Boolean> responses = OddballTrials.read(
                        List.of(
                                SharedData.file("oddball-visual/eeg2_1.dat"),
                                SharedData.file("oddball-visual/eeg2_2.dat")),
                        ReadOptions.DEFAULT,
                        List.of(),
                        List.of("1"),
                        List.of("2"),
                        0)
                .responses();
        List<Response> targets = responses.to(rare -> rare);
        List<Response> all = new ArrayList<>(responses.to(any -> true));
        Random random = new Random(1);

        assertThat(detects(EvokedWave.P300, targets, responses.to(rare -> !rare), responses.channels()))
                .isTrue();
        for (EvokedWave wave : EvokedWave.values()) {
            long alarms = IntStream.range(0, SHUFFLES)
                    .filter(shuffle -> {
                        Collections.shuffle(all, random);
                        return detects(
                                wave,
                                all.subList(0, targets.size()),
                                all.subList(targets.size(), all.size()),
                                responses.channels());
                    })
                    .count();
            System.out.println(wave + " shuffled: " + alarms + " of " + SHUFFLES);
            assertThat(alarms).as("%s", wave).isLessThanOrEqualTo(SHUFFLES / 20);
        }
    }

    private static boolean detects(EvokedWave wave, List<Response> rare, List<Response> common, List<String> channels) {
        return wave.test(rare, common, channels, EvokedWave.usualChannels(channels)).stream()
                .anyMatch(EvokedWave.Window::significant);
    }

    private static double share(ImageryMethod method, List<Known<Epoch>> trials) {
        return ImageryMethod.accuracy(method.leaveOneOut(trials)).share();
    }
}
