package org.tsutae.agent.word;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.dictionary.Dictionary;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.PracticeEnded;
import org.tsutae.sessionlog.WordEvent.PracticeStarted;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.vowels.Key;
import org.tsutae.vowels.VowelTree;

class WordSearchTest {
    private static final Candidate MEDAKA = new Candidate("目高", "めだか");
    private static final Candidate HATO = new Candidate("鳩", "はと");
    private static final Candidate NEKO = new Candidate("猫", "ねこ");
    private static final Candidate HITO = new Candidate("人", "ひと");

    private final ScriptedLog log = ScriptedLog.startingAWord(Language.JA, "animal");

    @Test
    void unclearAnswersMoveNothingAndTheQuestionComesAgain() {
        Question first = log.next();
        log.answer("??");
        assertThat(log.next()).isEqualTo(first);
        log.answer("ny ?yy y?y");
        assertThat(log.word().key()).hasToString("E,A,A");
        assertThat(log.word().stage()).isEqualTo(WordSearch.Stage.CANDIDATES);
    }

    @Test
    void answersToOtherQuestionsLeaveTheWordAlone() {
        Question first = log.next();
        log.answer(new Question(Question.Purpose.FREE, "Cold?", null, null), 'y');
        log.answer(
                Questions.in(Language.JA)
                        .vowel(Language.JA, VowelTree.start(Language.JA).next().orElseThrow(), true),
                'y');
        assertThat(log.next()).isEqualTo(first);
    }

    @Test
    void subjectDRulesOutTheEndThenChangesAVowel() {
        assertThatThrownBy(() -> log.move(PartnerMoves::ruleOutEnd)).isInstanceOf(Refusal.class);
        log.answer("nn");
        log.move(PartnerMoves::ruleOutEnd);
        log.answer("nn ynn");
        log.move(moves -> moves.changeVowel(1, "I"));

        assertThat(Candidates.of(log.word(), Dictionary.builtIn(log.word().language()), true).shelves().stream()
                        .filter(shelf -> shelf.match() == Candidates.Match.EXACT)
                        .flatMap(shelf -> shelf.shown().stream().map(Word::reading)))
                .contains("ひこうき", "じどうしゃ");
        assertThat(log.word().keysFound()).extracting(Key::toString).containsExactly("O,O,U");
    }

    @Test
    void noVowelCanFollowTheEndOrBeMadeUp() {
        log.answer("ny nn");
        assertThat(log.word().key()).hasToString("E,END,END");
        assertThatThrownBy(() -> log.move(moves -> moves.changeVowel(3, "A"))).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> log.move(moves -> moves.reaskVowel(3))).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> log.move(moves -> moves.changeVowel(1, "END"))).isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> log.move(moves -> moves.changeVowel(2, "X"))).isInstanceOf(Refusal.class);
    }

    @Test
    void oneVowelCanBeAskedAgainAlone() {
        log.answer("ny yny yy");
        log.move(moves -> moves.reaskVowel(2));
        assertThat(log.next().claim().position()).isEqualTo(2);
        log.answer("yy");
        assertThat(log.word().keysFound()).extracting(Key::toString).containsExactly("E,I,A", "E,A,A");
    }

    @Test
    void groupsTakeTurnsSoThatAStuckYesFavoursNeither() {
        log.answer("nn nyn nn");
        log.move(moves -> moves.proposeGroups(List.of(HATO, NEKO), List.of(HITO)));
        log.answer("yyyy");
        assertThat(log.word().groups()).isEqualTo(new Groups(List.of(HATO, NEKO), List.of(HITO), 2, 2));
        log.answer("yn");
        assertThat(log.word().groups().forFirst()).isEqualTo(4);
    }

    @Test
    void groupsThatCannotBeToldApartByEarAreRefused() {
        log.answer("ny yy yy");
        assertThatThrownBy(() -> log.move(moves ->
                        moves.proposeGroups(List.of(new Candidate("痛い", "いたい")), List.of(new Candidate("遺体", "いたい")))))
                .hasMessage("groupsSoundAlike");
        assertThatThrownBy(() -> log.move(moves -> moves.proposeGroups(List.of(), List.of(HITO))))
                .hasMessage("groupSize");
    }

    @ParameterizedTest
    @CsvSource({
        "yn yn yn yn, 8, SUPPORTED",
        "yn yn ny yn, 6, SUPPORTED",
        "yn yy ny yn, 5, PARTNER_DECIDES",
        "yy yy yy yy, 4, UNSUPPORTED",
        "nn nn nn nn, 4, UNSUPPORTED",
        "ny ny ny ny, 0, UNSUPPORTED",
        "yn yn yn y?, 7, UNFINISHED"
    })
    void onlyFiveOrMoreOfAllEightCanBeAccepted(String answers, int affirmative, Confirmation.Standing standing) {
        log.move(moves -> moves.choose(MEDAKA, true));
        log.answer(answers);
        assertThat(log.word().confirmation().affirmative()).isEqualTo(affirmative);
        assertThat(log.word().confirmation().standing()).isEqualTo(standing);
        if (standing == Confirmation.Standing.SUPPORTED || standing == Confirmation.Standing.PARTNER_DECIDES) {
            log.move(PartnerMoves::accept);
            assertThat(WordSearch.of(log.lines())).isEmpty();
        } else {
            assertThatThrownBy(() -> log.move(PartnerMoves::accept)).isInstanceOf(Refusal.class);
        }
    }

    @Test
    void theAcceptedWordCountsEveryAttemptAndEveryRoundThatWasAsked() {
        log.answer("nn nyn nn");
        log.move(moves -> moves.choose(HATO, false));
        log.move(PartnerMoves::dropCandidate);
        log.move(moves -> moves.choose(NEKO, false));
        log.answer("ny");
        log.move(PartnerMoves::dropCandidate);
        log.move(PartnerMoves::restartVowels);
        log.answer("ny yy yy");
        log.move(moves -> moves.choose(MEDAKA, false));
        log.answer("yn yn ny yn");

        assertThat(new PartnerMoves(log.word()).accept())
                .isEqualTo(new WordAccepted(
                        log.word().started().wordId(),
                        "Favourite animal?",
                        MEDAKA,
                        WordEvent.Authorship.ACCEPTED_BY_PARTNER,
                        6,
                        8,
                        2,
                        2));
    }

    @Test
    void theTopicSortsCandidatesAndHidesNone() {
        log.answer("ny yy yy");
        List<Candidates.Shelf> shelves = Candidates.of(
                        log.word(), Dictionary.builtIn(log.word().language()), false)
                .shelves();
        assertThat(shelves.get(0).shown()).extracting(Word::reading).contains("めだか");
        assertThat(shelves.get(0).total() + shelves.get(1).total())
                .isEqualTo(
                        Dictionary.builtIn(Language.JA).lookUp(log.word().key()).size());
    }

    @Test
    void englishIsAskedByColumnsWithTheirLetters() {
        ScriptedLog english = ScriptedLog.startingAWord(Language.EN, null);
        english.answer("n");
        assertThat(english.next().text())
                .isEqualTo("Is the first letter of your word in column 4? Column 4 is D, I, N, S, X.");
        english.answer("y yy nyn");
        assertThat(english.word().key()).hasToString("4,1,5");
    }

    @Test
    void theVoiceIsGivenReadingsAndNoKanji() {
        log.move(moves -> moves.choose(MEDAKA, true));
        assertThat(log.next().text()).contains("「目高（めだか）」");
        assertThat(Questions.forVoice(log.next().text())).contains("「めだか」").doesNotContain("目高");
    }

    @Test
    void practiceFollowsTheRightPathAfterAWrongAnswer() {
        log.add(new PracticeStarted(MEDAKA, "E,A,A"));
        for (char answer : "yyyy?yy".toCharArray()) {
            log.answer(
                    Practice.of(Language.JA, log.lines())
                            .orElseThrow()
                            .nextQuestion(Language.JA)
                            .orElseThrow(),
                    answer);
        }
        Practice practice = Practice.of(Language.JA, log.lines()).orElseThrow();
        assertThat(practice.nextQuestion(Language.JA)).isEmpty();
        assertThat(practice.end()).isEqualTo(new PracticeEnded(MEDAKA, 2, 3));
    }
}
