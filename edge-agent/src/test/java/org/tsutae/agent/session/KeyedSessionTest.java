package org.tsutae.agent.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.conversation.Choices;
import org.tsutae.agent.vocabulary.OurWords;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.guided.Outlook;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceConcluded;
import org.tsutae.sessionlog.ChoiceEvent.Option;
import org.tsutae.sessionlog.Evidence;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.WordEvent.Authorship;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.MessageComposed;
import org.tsutae.sessionlog.WordEvent.MessageWord;
import org.tsutae.sessionlog.WordEvent.SearchRestarted;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import org.tsutae.standin.SimulatedPatient;

/** Guided words and choices from keyed answers, which need no trial. */
class KeyedSessionTest {
    private TestHome home;

    @BeforeEach
    void startSession(@TempDir Path folder) {
        home = new TestHome(folder);
        start();
    }

    @AfterEach
    void close() {
        home.close();
    }

    @Test
    void aWordIsConfirmedAcrossDaysAndRestartsWithNoSamples() {
        UUID firstDay = home.session().id();
        home.startGuidedWord(TestHome.MEDAKA);
        for (int i = 0; i < 8; i++) {
            home.keyTruly("めだか");
            home.step(10);
        }
        home.key(null);
        Outlook outlook = home.finding().outlook();
        Question next = home.nextQuestion();

        home.crashAndRestart(Duration.ofDays(2));
        start();

        assertThat(home.finding().outlook()).isEqualTo(outlook);
        assertThat(home.nextQuestion()).isEqualTo(next);
        WordConcluded word = finish("めだか");
        assertThat(word.word()).isEqualTo(TestHome.MEDAKA);
        assertThat(word.authorship()).isEqualTo(Authorship.CONFIRMED);
        Evidence evidence = word.evidence();
        assertThat(evidence.answers())
                .isEqualTo(evidence.keyed())
                .isEqualTo(8
                        + home.session()
                                .transcript()
                                .events(QuestionAsked.class)
                                .size());
        assertThat(evidence.unclear()).isEqualTo(1);
        assertThat(evidence.chance()).isLessThanOrEqualTo(0.01);
        assertThat(home.events(firstDay)).flatMap(SessionEvent::blobs).isEmpty();
    }

    @Test
    void nothingButAClearAnswerTossesTheCoinAgain() {
        home.startGuidedWord(TestHome.MEDAKA);
        Set<Boolean> polarities = new HashSet<>();
        for (int i = 0; i < 30 && polarities.size() < 2; i++) {
            Question shown = home.nextQuestion();
            polarities.add(shown.claim().negated());
            home.key(null);
            home.bedside.pause();
            home.bedside.resume(TestHome.PARTNER);
            home.act(home.finding().tryHunch(new Candidate("水", "みず")));
            assertThat(home.nextQuestion()).isEqualTo(shown);
            home.key(home.nextQuestion().claim().negated());
        }
        assertThat(polarities).hasSize(2);
    }

    @Test
    void aWordAddedMidwayWaitsForTheNextAttemptWhichIsCounted() {
        new OurWords(home.folder).add(Language.JA, "見本", "みほんたろう");
        home.startGuidedWord(TestHome.MEDAKA);
        home.keyTruly("かくうまる");
        Outlook outlook = home.finding().outlook();

        new OurWords(home.folder).add(Language.JA, "架空丸", "かくうまる");
        home.crashAndRestart(Duration.ZERO);
        home.bedside.resume(TestHome.PARTNER);
        assertThat(home.finding().outlook()).isEqualTo(outlook);
        home.act(new SearchRestarted());

        assertThat(home.finding().outlook().answers()).isZero();
        WordConcluded word = finish("かくうまる");
        assertThat(word.word().text()).isEqualTo("架空丸");
        assertThat(word.evidence().attempts()).isEqualTo(2);
        assertThat(word.evidence().chance()).isCloseTo(2 * word.evidence().noSignal(), within(1e-3));
    }

    @Test
    void aSpelledWordIsQuickerTheSecondTime() {
        home.startGuidedWord(TestHome.MEDAKA);
        WordConcluded first = finish("ぴょんた");
        home.startGuidedWord(TestHome.MEDAKA);
        WordConcluded second = finish("ぴょんた");

        assertThat(first.spelled()).isTrue();
        assertThat(second.word()).isEqualTo(first.word()).isEqualTo(new Candidate("ぴょんた", "ぴょんた"));
        assertThat(second.evidence().answers()).isLessThan(first.evidence().answers() * 3 / 4);
    }

    @Test
    void homophonesAreSettledAfterwardsWithoutEndingTheNextWord() {
        home.startGuidedWord(TestHome.MEDAKA);
        WordConcluded word = finish("いたい");
        assertThat(word.word().text()).isEqualTo("いたい");
        assertThat(word.homophones()).contains("痛い", "遺体");
        home.act(new MessageComposed(List.of(new MessageWord(word.wordId(), word.word()))));
        home.startGuidedWord(TestHome.MEDAKA);

        home.act(new Choices(Language.JA)
                .homophones(word, List.of(new Option("遺体", "亡くなった人"), new Option("痛い", "痛みがある"))));
        while (home.session().choice().isPresent()) {
            home.keyTruly("痛い");
        }

        Strand strand = home.session().strand();
        assertThat(home.bedside.words().concluded(strand)).containsExactly(word.written("痛い", Authorship.CONFIRMED));
        assertThat(home.bedside.words().message(strand).words().get(0).word().text())
                .isEqualTo("痛い");
        assertThat(home.session().guidedWord()).isPresent();
    }

    @Test
    void thePartnerCannotAcceptAnUnlikelyWordAndAGuessGoesIntoNoMessage() {
        home.startGuidedWord(TestHome.MEDAKA);
        assertThatThrownBy(() -> home.finding().leaveAsGuess()).isInstanceOf(Refusal.class);
        home.keyTruly("めだか");
        assertThatThrownBy(() -> home.finding().accept()).isInstanceOf(Refusal.class);
        home.act(home.finding().leaveAsGuess());
        home.startGuidedWord(TestHome.MEDAKA);
        while (!home.finding().acceptable()) {
            home.keyTruly("みず");
        }
        home.act(home.finding().accept());

        assertThat(home.bedside.words().concluded(home.session().strand()))
                .extracting(WordConcluded::authorship)
                .containsExactly(Authorship.ACCEPTED_BY_PARTNER, Authorship.GUESSED);
        assertThat(home.bedside.words().confirmed(home.session().strand())).isEmpty();
    }

    @Test
    void aYesIsSureAndAnswersThatCancelOutAreUnclear() {
        home.act(new Choices(Language.JA).yesOrNo("寒いですか。"));
        for (int i = 0; home.session().choice().isPresent(); i++) {
            home.keyTruly(i % 2 == 0 ? Option.YES : Option.NO);
        }
        assertThat(home.session().latest(ChoiceConcluded.class).orElseThrow().chosen())
                .isNull();

        home.act(new Choices(Language.JA).yesOrNo("寒いですか。"));
        while (home.session().choice().isPresent()) {
            home.keyTruly(Option.YES);
        }

        ChoiceConcluded sure = home.session().latest(ChoiceConcluded.class).orElseThrow();
        assertThat(sure.chosen().value()).isEqualTo(Option.YES);
        assertThat(sure.authorship()).isEqualTo(Authorship.CONFIRMED);
        assertThat(sure.evidence().attempts()).isEqualTo(2);
    }

    @Test
    void aSimulatorsSessionNeitherSeesThePatientsWordNorTakesKeys() {
        home.startGuidedWord(TestHome.MEDAKA);
        Question question = home.nextQuestion();
        assertThatThrownBy(() -> home.begin(question)).isInstanceOf(Refusal.class);
        home.bedside.stop();

        home.start();

        assertThat(home.session().wordInProgress()).isEmpty();
        assertThatThrownBy(() -> home.bedside.key(home.bedside.now().revision(), session -> question, true))
                .isInstanceOf(Refusal.class);
    }

    @Test
    void aWordBegunByKeysGoesOnWithADevice() {
        home.startGuidedWord(TestHome.MEDAKA);
        home.keyTruly("めだか");
        home.crashAndRestart(Duration.ofDays(1), Source.Kind.DEVICE, SimulatedPatient.STRONG);

        home.start();
        home.calibrate();
        home.ask(home.nextQuestion());

        Evidence evidence = ((WordConcluded) home.finding().leaveAsGuess()).evidence();
        assertThat(evidence.answers()).isEqualTo(2);
        assertThat(evidence.keyed()).isEqualTo(1);
    }

    private void start() {
        home.start(Channels.KEYED, Duration.ofMinutes(30));
    }

    private WordConcluded finish(String meant) {
        for (int i = 0; i < 200 && home.session().guidedWord().isPresent(); i++) {
            home.keyTruly(meant);
        }
        return home.session().latest(WordConcluded.class).orElseThrow();
    }
}
