package org.tsutae.vowels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.tsutae.language.Language.EN;
import static org.tsutae.language.Language.JA;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tsutae.language.Language;
import org.tsutae.vowels.VowelTree.Step;

class VowelTreeTest {
    /** Follows y and n; a star rules out END. */
    private static VowelTree after(Language language, String answers) {
        VowelTree tree = VowelTree.start(language);
        for (int answer : answers.replace(" ", "").chars().toArray()) {
            tree = answer == '*' ? tree.ruleOutEnd() : tree.answer(answer == 'y');
        }
        return tree;
    }

    @ParameterizedTest(name = "subject {0}")
    @CsvSource({"B, ynn yy nyn, UAO", "C, ny yny yy, EIA", "D, nn *nn ynn, OOU", "E, yy yny yy, AIA"})
    void followsTableS11OfThePaper(String subject, String answers, String vowels) {
        assertThat(after(JA, answers).key()).as(subject).contains(Key.parse(JA, vowels));
    }

    /** The paper prints subject D's sequence without the answers for its last A. */
    @ParameterizedTest(name = "subject {0}")
    @CsvSource({
        "A, yy yny yy, AIA",
        "B, nn ynn yny, OUI",
        "C, yy yy yy, AAA",
        "D, yny yy yy, IAA",
        "E, ynn ynn yny, UUI"
    })
    void findsTheBirthplacesOfTheSecondPreliminaryExperiment(String subject, String answers, String vowels) {
        assertThat(after(JA, answers).key()).as(subject).contains(Key.parse(JA, vowels));
    }

    @Test
    void takesNothingButNoAsThePaperDidOnTheFirstDayOfSubjectA() {
        assertThat(after(JA, "nn *nn nn").key()).contains(Key.parse(JA, "O,O,END"));
    }

    @Test
    void stopsAtEnd() {
        VowelTree tree = after(JA, "nn nn");
        assertThat(tree.found()).containsExactly("O", "END");
        assertThat(tree.key()).contains(Key.parse(JA, "O,END,END"));
        assertThat(tree.next()).isEmpty();
        assertThatIllegalStateException().isThrownBy(() -> tree.answer(true));
    }

    @Test
    void saysWhatEachAnswerMeans() {
        assertThat(after(JA, "").next()).contains(new Step(1, List.of("A", "I", "U"), List.of("E", "O")));
        assertThat(after(JA, "yy n").next()).contains(new Step(2, List.of("E", "O"), List.of("END")));
        assertThat(after(EN, "yy yy y").next()).contains(new Step(3, List.of("1"), List.of("2", "3")));
        assertThat(after(EN, "yy yy y").key()).isEmpty();
        assertThat(after(EN, "ny yy nyn").key()).contains(Key.parse(EN, "4,1,5"));
    }

    @ParameterizedTest
    @CsvSource({"'', false", "y, false", "yy, true", "yy *, false", "yy n, false", "yy yy, false"})
    void rulesOutEndOnlyJustBeforeTheSecondPosition(String answers, boolean allowed) {
        VowelTree tree = after(JA, answers);
        assertThat(tree.canRuleOutEnd()).isEqualTo(allowed);
        if (!allowed) {
            assertThatIllegalStateException().isThrownBy(tree::ruleOutEnd);
        }
    }

    @ParameterizedTest
    @EnumSource
    void reachesEveryKeyByExactlyOnePath(Language language) {
        assertThat(leaves(VowelTree.start(language))).hasSize(5 * (5 * 6 + 1)).doesNotHaveDuplicates();
    }

    private static List<Key> leaves(VowelTree tree) {
        if (tree.key().isPresent()) {
            return List.of(tree.key().get());
        }
        var keys = new ArrayList<>(leaves(tree.answer(true)));
        keys.addAll(leaves(tree.answer(false)));
        return keys;
    }
}
