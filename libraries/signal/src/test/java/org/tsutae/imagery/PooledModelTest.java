package org.tsutae.imagery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tsutae.Reliability;
import org.tsutae.geometry.Vectors;
import org.tsutae.standin.SimulatedPatient;

class PooledModelTest {
    @Test
    void itsProbabilitiesPromiseNoMoreThanTheyKeepAndPastVisitsHelp() {
        Reliability alone = new Reliability();
        Reliability pooled = new Reliability();
        List<List<Known<Covariances>>> past =
                List.of(new Sitting(100, 1).measured(40), new Sitting(101, 1).measured(40));
        for (int day = 0; day < 8; day++) {
            Sitting sitting = new Sitting(day, 1);
            List<Known<Covariances>> today = sitting.measured(12);
            List<Known<Covariances>> later = sitting.measured(30);
            score(PooledModel.train(today, List.of()).model(), later, alone);
            score(PooledModel.train(today, past).model(), later, pooled);
        }
        System.out.println("Alone: " + alone + "\nPooled: " + pooled);

        assertThat(alone.confidence()).isLessThan(alone.accuracy() + 0.05);
        assertThat(pooled.confidence()).isCloseTo(pooled.accuracy(), within(0.08));
        assertThat(pooled.lossBits()).isLessThan(alone.lossBits() - 0.05);
    }

    @Test
    void withNoResponseItClaimsLittle() {
        Reliability noise = new Reliability();
        for (int day = 0; day < 8; day++) {
            Sitting sitting = new Sitting(day, 0);
            score(PooledModel.train(sitting.measured(20), List.of()).model(), sitting.measured(10), noise);
        }

        assertThat(noise.confidence()).isLessThan(0.62);
    }

    @Test
    void aPastThatContradictsTodayIsOverruled() {
        List<Known<Covariances>> reversed = new Sitting(1, SimulatedPatient.STRONG)
                .measured(40).stream()
                        .map(known -> new Known<>(known.trial(), !known.yes()))
                        .toList();
        Sitting sitting = new Sitting(2, SimulatedPatient.STRONG);
        Reliability today = new Reliability();

        score(PooledModel.train(sitting.measured(12), List.of(reversed)).model(), sitting.measured(20), today);

        assertThat(today.accuracy()).isGreaterThan(0.85);
    }

    @Test
    void heldOutScoresAreThoseOfRefittingWithoutThePair() {
        Random random = new Random(1);
        List<VisitRegression.Example> examples = IntStream.range(0, 8)
                .mapToObj(i ->
                        new VisitRegression.Example(random.doubles(5, -0.5, 0.5).toArray(), i % 2 == 0, 0))
                .toList();
        VisitRegression all = VisitRegression.fit(examples, new double[] {0.3});
        double[] weights =
                VisitRegression.fit(examples.subList(2, 8), new double[] {0.3}).weights();

        // The two share an intercept, which the weights leave out.
        assertThat(all.heldOutScores()[0] - all.heldOutScores()[1])
                .isCloseTo(
                        Vectors.dot(weights, examples.get(0).vector())
                                - Vectors.dot(weights, examples.get(1).vector()),
                        within(1e-9));
    }

    private static void score(PooledModel model, List<Known<Covariances>> trials, Reliability record) {
        trials.forEach(
                known -> record.add(known.yes(), model.read(known.trial()).pYes()));
    }
}
