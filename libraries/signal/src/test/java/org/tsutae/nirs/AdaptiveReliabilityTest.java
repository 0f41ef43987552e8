package org.tsutae.nirs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.Reliability;
import org.tsutae.learning.HeldOut;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.standin.StandIn;

class AdaptiveReliabilityTest {
    /** CI runs a few seeds; {@code -Dtsutae.seeds=300} gives the figures in the manual. */
    private static final int SEEDS = Integer.getInteger("tsutae.seeds", 20);

    private enum Plan {
        EIGHT,
        SIXTEEN,
        EIGHT_AND_PAST,
        EIGHT_AND_REVERSED_PAST
    }

    private record Study(Map<Plan, Reliability> answers, Reliability heldOut, int convincing) {
        Reliability of(Plan plan) {
            return answers.computeIfAbsent(plan, unused -> new Reliability());
        }
    }

    @Test
    void noResponseIsChanceAndSaysSo() {
        Study study = study(0);

        assertThat(study.answers().values()).allSatisfy(answers -> {
            assertThat(answers.accuracy()).isCloseTo(0.5, within(0.07));
            assertThat(answers.confidence()).isLessThan(0.62);
        });
        assertThat(study.heldOut().accuracy()).isCloseTo(0.5, within(0.07));
        assertThat(study.heldOut().lossBits()).isGreaterThan(0.98);
        assertThat(study.convincing()).isLessThanOrEqualTo(SEEDS / 10);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.6, 1})
    void aResponseIsGradedWithoutBoasting(double response) {
        Study study = study(response);

        assertThat(study.answers().values())
                .allSatisfy(answers -> assertThat(answers.confidence()).isLessThan(answers.accuracy() + 0.05));
        Reliability alone = study.of(Plan.EIGHT);
        Reliability pooled = study.of(Plan.EIGHT_AND_PAST);
        assertThat(pooled.lossBits()).isLessThan(alone.lossBits());
        assertThat(study.of(Plan.EIGHT_AND_REVERSED_PAST).accuracy()).isGreaterThan(alone.accuracy() - 0.07);
        if (response < 1) {
            assertThat(pooled.lossBits()).isLessThan(pooled.hardLossBits());
        }
    }

    private static Study study(double response) {
        Map<Plan, Reliability> answers = new EnumMap<>(Plan.class);
        var heldOut = new Reliability();
        int convincing = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            List<LabelledTrial> today = visit(2_000_000 + seed, response, 16);
            List<LabelledTrial> past = visit(3_000_000 + seed, response, 12);
            for (Plan plan : Plan.values()) {
                AdaptiveModel model = train(plan, today, past);
                for (LabelledTrial trial : today.subList(16, today.size())) {
                    answers.computeIfAbsent(plan, unused -> new Reliability())
                            .add(trial.yes(), ((Hearing.Graded) model.classify(trial.trial())).pYes());
                }
                if (plan == Plan.SIXTEEN) {
                    double odds = 1;
                    for (HeldOut trial : model.heldOut()) {
                        heldOut.add(trial.yes(), trial.pYes());
                        odds *= 2 * (trial.yes() ? trial.pYes() : 1 - trial.pYes());
                    }
                    convincing += odds >= 10 ? 1 : 0;
                }
            }
        }
        answers.forEach((plan, result) -> System.out.println("Response " + response + ", " + plan + ": " + result));
        System.out.println("Response " + response + ", 16 held out: " + heldOut + "; odds of 10 for " + convincing);
        return new Study(answers, heldOut, convincing);
    }

    private static AdaptiveModel train(Plan plan, List<LabelledTrial> today, List<LabelledTrial> past) {
        List<List<LabelledTrial>> history = switch (plan) {
            case EIGHT, SIXTEEN -> List.of();
            case EIGHT_AND_PAST -> List.of(past);
            case EIGHT_AND_REVERSED_PAST -> List.of(Light.reversed(past));
        };
        return AdaptiveModel.train(today.subList(0, plan == Plan.SIXTEEN ? 16 : 8), history, AdaptiveSettings.DEFAULT);
    }

    /** Each pair is in random order, so that no slow rhythm keeps step with the answers. */
    private static List<LabelledTrial> visit(long seed, double response, int pairs) {
        StandIn patient = SimulatedPatient.of(seed, response);
        var order = new SplittableRandom(-seed);
        List<LabelledTrial> trials = new ArrayList<>();
        for (int i = 0; i < pairs; i++) {
            boolean first = order.nextBoolean();
            for (boolean yes : new boolean[] {first, !first}) {
                trials.add(new LabelledTrial(Light.trial(Light.of(patient, yes)), yes));
            }
        }
        return trials;
    }
}
