package org.tsutae.imagery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tsutae.eeg.Eeg;
import org.tsutae.eeg.EegFault;
import org.tsutae.recording.Samples;
import org.tsutae.standin.SimulatedEeg;
import org.tsutae.standin.SimulatedPatient;

class ImageryMethodTest {
    private static final double STRONG = SimulatedPatient.STRONG;

    @ParameterizedTest
    @EnumSource
    void flatAndDuplicateChannelsWorkUnderTheAverageReference(ImageryMethod method) {
        List<Known<ImageryModel.Reading>> read =
                method.leaveOneOut(new Sitting(1, SimulatedPatient.MAX_RESPONSE_SIZE).epochs(24, frame -> {
                    frame[0] = 0;
                    frame[2] = 187_500;
                    frame[6] = 0;
                    frame[17] = frame[16];
                }));

        assertThat(read).allMatch(known -> Double.isFinite(known.trial().score()));
        assertThat(ImageryMethod.accuracy(read).right()).isGreaterThanOrEqualTo(20);
    }

    @ParameterizedTest
    @EnumSource
    void aTrialsOwnLabelHasNoSayInItsReading(ImageryMethod method) {
        List<Known<Epoch>> trials = new ArrayList<>(new Sitting(2, 0).epochs(10));
        double score = method.leaveOneOut(trials).get(0).trial().score();
        trials.set(0, new Known<>(trials.get(0).trial(), false));

        assertThat(method.leaveOneOut(trials).get(0).trial().score()).isEqualTo(score);
    }

    @ParameterizedTest
    @EnumSource
    void neitherTheUnitNorASignalCommonToAllChannelsMatters(ImageryMethod method) {
        Random common = new Random(1);
        List<Known<ImageryModel.Reading>> plain = method.leaveOneOut(new Sitting(3, STRONG).epochs(14));
        List<Known<ImageryModel.Reading>> changed = method.leaveOneOut(new Sitting(3, STRONG).epochs(14, frame -> {
            double noise = 100 * common.nextGaussian();
            Arrays.setAll(frame, i -> 1e-6 * (frame[i] + noise));
        }));

        for (int i = 0; i < plain.size(); i++) {
            assertThat(changed.get(i).trial().score())
                    .isCloseTo(
                            plain.get(i).trial().score(),
                            within(0.01 + 0.01 * Math.abs(plain.get(i).trial().score())));
        }
    }

    @Test
    void aStoredModelReadsAlikeAndRefusesWhatItWasNotTrainedFor() {
        Sitting sitting = new Sitting(4, STRONG);
        List<Known<Covariances>> training = sitting.measured(12);
        Covariances sound = sitting.measured(1).get(0).trial();
        Covariances loose =
                Covariances.of(sitting.epochs(1, frame -> frame[3] = 5).get(0).trial());
        Random random = new Random(1);
        Covariances cough = Covariances.of(sitting.epochs(1, frame -> frame[3] += 400 * random.nextGaussian())
                .get(0)
                .trial());
        PublishedModel published = PublishedModel.train(training, List.of());
        PooledModel pooled = PooledModel.train(training, List.of()).model();

        Map.<ImageryModel, ImageryModel>of(
                        published,
                        PublishedModel.fromJson(published.toJson()),
                        pooled,
                        PooledModel.fromJson(pooled.toJson()))
                .forEach((model, stored) -> {
                    assertThat(stored.read(sound)).isEqualTo(model.read(sound));
                    assertThat(stored.faultIn(sound)).isEmpty();
                    assertThat(stored.faultIn(loose)).contains(EegFault.ELECTRODE_CHANGED);
                    assertThat(stored.faultIn(cough)).contains(EegFault.ARTEFACT);
                });
        assertThatThrownBy(() -> PooledModel.fromJson(published.toJson())).hasMessageContaining("imagery-adaptive");
    }

    @Test
    void aTrialThatIsShortBrokenOrFlatIsTold() {
        Samples trial = new Sitting(5, 0).samples(true, frame -> {});
        Samples leaping = Samples.concat(List.of(trial.slice(0, 500), trial.slice(490, trial.count() - 500)));

        assertThat(Epoch.faultIn(trial, Sitting.TIMING)).isEmpty();
        assertThat(Epoch.faultIn(trial.slice(0, 900), Sitting.TIMING)).contains(EegFault.GAP);
        assertThat(Epoch.faultIn(leaping, Sitting.TIMING)).contains(EegFault.GAP);
        assertThat(Epoch.faultIn(new Sitting(5, 0).samples(true, frame -> frame[1] = Double.NaN), Sitting.TIMING))
                .contains(EegFault.NOT_FINITE);
        assertThat(Epoch.of(trial, Sitting.TIMING).flat()).isFalse();
        assertThat(new Sitting(5, 0)
                        .epochs(1, frame -> Arrays.fill(frame, frame[0]))
                        .get(0)
                        .trial()
                        .flat())
                .isTrue();
    }

    @Test
    void fastInputIsThinnedToThePapersRate() {
        Eeg task = new Sitting(6, 0, 2048).epochs(1).get(0).trial().task();

        assertThat(task.rateHz()).isEqualTo(512);
        assertThat(task.count()).isEqualTo(2560);
    }

    @Test
    void theLeftHandQuietsTheRightSideAndItsTrialsLieNearTheirOwnMean() {
        List<Known<Epoch>> trials = new Sitting(7, STRONG).epochs(40);
        RhythmChange change = new RhythmChange(
                trials.stream().filter(Known::yes).map(Known::trial).toList());
        Band alpha = new Band(8, 13);

        assertThat(change.percentOverTask(SimulatedEeg.ELECTRODES.indexOf("C4"), alpha))
                .isLessThan(-30);
        assertThat(change.percentOverTask(SimulatedEeg.ELECTRODES.indexOf("Oz"), alpha))
                .isBetween(-25.0, 25.0);
        assertThat(Distances.of(trials).stream()
                        .filter(known -> (known.trial().toYes() < known.trial().toNo()) == known.yes()))
                .hasSizeGreaterThan(34);
    }
}
