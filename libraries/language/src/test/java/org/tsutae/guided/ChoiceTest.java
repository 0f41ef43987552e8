package org.tsutae.guided;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChoiceTest {
    private static final List<String> NEEDS = List.of("pain", "suction", "position", "hot", "other");

    @ParameterizedTest
    @ValueSource(strings = {"pain", "hot", "other"})
    void findsEachOptionAndAsksAboutTheOtherAlone(String meant) {
        Choice choice = new Choice(NEEDS, true);
        while (!choice.outlook().confirmed() && !Choice.isHopeless(choice.outlook())) {
            Claim claim = choice.next();
            assertThat(claim.among()).hasSizeLessThanOrEqualTo(claim.among().contains("other") ? 1 : 3);
            choice.hear(claim, claim.holdsFor(meant) ? 0.9 : 0.1);
        }
        assertThat(choice.outlook().confirmed()).isTrue();
        assertThat(choice.outlook().best().meaning()).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0, 10, 10", "0.75, 900, 1000, 0", "0.9, 990, 1000, 0"})
    void yesOrNoIsSureOrUnclearAndHardlyEverWrong(double accuracy, int fewestSure, int mostSure, int mostWrong) {
        SplittableRandom random = new SplittableRandom(1);
        int sure = 0;
        int wrong = 0;
        int answers = 0;
        for (int run = 0; run < 1000; run++) {
            String meant = run % 2 == 0 ? "yes" : "no";
            Choice choice = new Choice(List.of("yes", "no"), false);
            Outlook outlook = choice.outlook();
            for (; !outlook.confirmed() && !Choice.isHopeless(outlook); outlook = choice.outlook()) {
                Claim claim = choice.next();
                double stated = Math.max(0.75, accuracy);
                choice.hear(claim, claim.holdsFor(meant) == (random.nextDouble() < accuracy) ? stated : 1 - stated);
            }
            answers += outlook.answers();
            sure += outlook.confirmed() ? 1 : 0;
            wrong += outlook.confirmed() && !outlook.best().meaning().equals(meant) ? 1 : 0;
        }
        System.out.printf("At %s: %d of 1000 sure, %d wrong, %.1f answers%n", accuracy, sure, wrong, answers / 1000.0);
        assertThat(sure).isBetween(fewestSure, mostSure);
        assertThat(wrong).isLessThanOrEqualTo(mostWrong);
    }

    @Test
    void refusesOptionsThatCannotBeToldApart() {
        assertThatThrownBy(() -> new Choice(List.of("a", "a"), false)).hasMessageContaining("different");
        assertThatThrownBy(() -> new Choice(List.of("a"), false)).hasMessageContaining("two or more");
    }
}
