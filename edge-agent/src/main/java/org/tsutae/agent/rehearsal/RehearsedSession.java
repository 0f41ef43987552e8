package org.tsutae.agent.rehearsal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.channel.CalibrationProgress;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.clinic.ClinicLink;
import org.tsutae.agent.console.ProbeReport;
import org.tsutae.agent.conversation.Choices;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.session.Moment;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.session.Spellers;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.source.StandInSource;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.vocabulary.Needs;
import org.tsutae.agent.word.Confirmation;
import org.tsutae.agent.word.PartnerMoves;
import org.tsutae.agent.word.Questions;
import org.tsutae.agent.word.WordSearch;
import org.tsutae.agent.wording.Messages;
import org.tsutae.language.Language;
import org.tsutae.nirs.ProbeCheck;
import org.tsutae.sessionlog.ChoiceEvent.Option;
import org.tsutae.sessionlog.LifecycleEvent.Deviation;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.SignalEvent.ProbesChecked;
import org.tsutae.sessionlog.SignalEvent.WarningDismissed;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.WordStarted;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.vowels.Key;

/** Plays the partner for one whole session. Like one, it tries again when the patient's noisy answers go astray. */
final class RehearsedSession {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(60);
    private static final int FREE_QUESTIONS = 2;
    private static final int MOST_PROBE_CHECKS = 5;

    /** Clear, but not so strong that every figure is 100 %. */
    private static final double EEG_RESPONSE = 5;

    private static final double SPELLER_RESPONSE = 1.5;

    private final AgentFolder folder;
    private final ClinicLink clinic;
    private final VirtualClock clock;
    private final Instruction wanted;
    private final Language language;

    private final StandInMind mind;
    private final SampleSource source;
    private final Random random;
    private Bedside bedside;

    RehearsedSession(AgentFolder folder, ClinicLink clinic, VirtualClock clock, Instruction wanted, long seed) {
        this.folder = folder;
        this.clinic = clinic;
        this.clock = clock;
        this.wanted = wanted;
        this.language = clinic.home().map(home -> Language.of(home.language())).orElse(Language.EN);

        this.mind = new StandInMind(folder.settings());
        this.random = new Random(seed);
        this.source = eeg()
                ? StandInSource.simulator(
                        Sensor.EEG, seed, wanted.spell() == null ? EEG_RESPONSE : SPELLER_RESPONSE, mind, clock)
                : StandInSource.simulator(
                        Sensor.LIGHT,
                        seed,
                        Objects.requireNonNullElse(wanted.response(), SimulatedPatient.STRONG),
                        mind,
                        clock);
        this.bedside = new Bedside(folder, () -> source, clock, clinic);
    }

    static final class OutOfTime extends IllegalStateException {
        private static final long serialVersionUID = 1;

        OutOfTime() {
            super("the session's time or its study's terms ran out before it was done");
        }
    }

    void play() throws InterruptedException {
        try {
            SessionPlan plan = SessionPlan.of(wanted, folder, clock, language, bedside.studies());
            if (bedside.now().session() != null) {
                throw new IllegalStateException("a session is open in " + folder.path());
            }
            bedside.start(plan.partner(), language, TIME_LIMIT, plan.study(), channel());
            try {
                converse(plan);
                deviate(plan.deviation(), plan.partner());
            } finally {
                if (bedside.now().session() != null) {
                    bedside.stop();
                }
            }
        } finally {
            bedside.close();
        }
    }

    private void converse(SessionPlan plan) throws InterruptedException {
        if (wanted.spell() != null) {
            new RehearsedSpeller(this, bedside, new Spellers(bedside, folder.blobs(), random)).play(wanted.spell());
            return;
        } else if (eeg()) {
            new RehearsedEeg(this, bedside).prepare();
        } else {
            checkProbes();
            if (bedside.models().pinned().isPresent()) {
                bedside.models().usePinned(session().revision());
            }
            calibrate();
        }
        if (wanted.known() == null) {
            askFreely();
        } else {
            RehearsedPractice practice = new RehearsedPractice(this, language);
            practice.askKnown(wanted.known(), random);
            if (wanted.practice() != null) {
                practice.askVowelsOf(wanted.practice());
            }
        }
        if (wanted.need() != null) {
            choose(wanted.need().toString(), new Choices(language).needs(new Needs(folder.settings()).in(language)));
        }
        if (plan.word() != null) {
            find(plan.word(), plan.prompt());
        }
    }

    private void askFreely() throws InterruptedException {
        List<Integer> numbers = new ArrayList<>(List.of(1, 2, 3, 4, 5));
        Collections.shuffle(numbers, random);
        for (int number : numbers.subList(0, published() ? FREE_QUESTIONS : 1)) {
            String text = Messages.in(language).get("say.rehearsed." + number);
            if (published()) {
                mind.answerFreeQuestions(random.nextBoolean());
                ask(new Question(Question.Purpose.FREE, text, null, null));
            } else {
                choose(random.nextBoolean() ? Option.YES : Option.NO, new Choices(language).yesOrNo(text));
            }
        }
    }

    private String channel() {
        if (eeg()) {
            return published() ? Channels.EEG_PAPER : Channels.EEG_ADAPTIVE;
        }
        return published() ? Channels.PAPER : Channels.ADAPTIVE;
    }

    private boolean eeg() {
        return Boolean.TRUE.equals(wanted.eeg()) || wanted.spell() != null;
    }

    private boolean published() {
        return Boolean.TRUE.equals(wanted.published());
    }

    private void choose(String meant, SessionEvent choice) throws InterruptedException {
        mind.choose(meant);
        act(choice);
        while (session().choice().isPresent()) {
            askOrCheck(session().choice().orElseThrow()::nextQuestion);
        }
    }

    private void askOrCheck(Function<Language, Question> question) throws InterruptedException {
        session().warning().ifPresent(symptom -> act(new WarningDismissed()));
        ask(session().checkOr(language, question));
    }

    private void checkProbes() throws InterruptedException {
        for (int check = 0; check < MOST_PROBE_CHECKS; check++) {
            pass(ProbeCheck.SECONDS + 1);
            ProbeReport report = ProbeReport.of(bedside);
            if (report.usable()) {
                act(new ProbesChecked(report.probes()));
                return;
            }
        }
        throw new IllegalStateException("the simulator's probes never became usable");
    }

    void calibrate() throws InterruptedException {
        while (session().model().isEmpty()) {
            CalibrationProgress progress = session()
                    .calibration()
                    .filter(CalibrationProgress::wantsTrials)
                    .orElse(null);
            if (progress == null) {
                act(bedside.signal().orElseThrow().plan(3, SignalEvent.Aim.WORDS));
            } else {
                ask(Questions.in(language).knownAnswer(progress.nextPurpose(), progress.nextIsYes()));
            }
        }
    }

    private void find(Candidate word, String prompt) throws InterruptedException {
        session().wordInProgress().ifPresent(earlier -> act(PartnerMoves.abandon(earlier)));
        mind.turnTo(session().started().study());
        mind.thinkOf(language, word);

        act(new WordStarted(
                UUID.randomUUID(), language.code(), prompt, null, published() ? null : new WordEvent.Guided(false)));
        while (session().guidedWord().isPresent()) {
            askOrCheck(bedside.finders().of(session()).orElseThrow()::nextQuestion);
        }
        while (session().word().isPresent()) {
            WordSearch search = session().word().orElseThrow();
            Optional<Question> question = search.nextQuestion(language);
            if (question.isPresent()) {
                ask(question.get());
            } else {
                act(move(search, word));
            }
        }
    }

    private WordEvent move(WordSearch search, Candidate word) {
        PartnerMoves moves = new PartnerMoves(search);
        Confirmation round = search.confirmation();
        if (round != null) {
            return round.standing() == Confirmation.Standing.SUPPORTED ? moves.accept() : moves.dropCandidate();
        }
        return Key.of(language, word.reading()).equals(search.key())
                ? moves.choose(word, false)
                : moves.restartVowels();
    }

    private void deviate(@Nullable Deviation deviation, Partner partner) {
        if (deviation == Deviation.INTERRUPTED) {
            bedside.close();
            bedside = new Bedside(folder, () -> source, clock, clinic);
            bedside.resume(partner);
        } else if (deviation != null) {
            bedside.report(session().revision(), deviation);
        }
    }

    void ask(Question question) throws InterruptedException {
        // The partner reads the question out.
        pass(2 + 3 * random.nextDouble());
        if (session().over()) {
            throw new OutOfTime();
        }
        bedside.ask(session().revision(), session -> question);
        while (bedside.now().trialSeconds() != null) {
            bedside.consoleIsOpen();
            bedside.step();
        }
    }

    void act(SessionEvent event) {
        bedside.act(session().revision(), session -> event);
    }

    void pass(double seconds) throws InterruptedException {
        double until = source.nowSeconds() + seconds;
        while (source.nowSeconds() < until) {
            bedside.step();
        }
    }

    Session session() {
        Moment now = bedside.now();
        if (now.session() == null) {
            throw new IllegalStateException("recording stopped: " + now.failure());
        }
        return now.session();
    }
}
