package org.tsutae.agent.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.tsutae.agent.channel.CalibrationProgress;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.conversation.Finding;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.source.StandInMind;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.study.KnownTerms;
import org.tsutae.agent.word.Questions;
import org.tsutae.guided.Aspect;
import org.tsutae.language.Language;
import org.tsutae.recording.SampleChunk;
import org.tsutae.recording.Samples;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.Outcome;
import org.tsutae.sessionlog.QuestionEvent.TrialRecorded;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.SignalEvent.SamplesRecorded;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.WordStarted;
import org.tsutae.standin.SimulatedPatient;
import org.tsutae.sync.Home;

/** A real folder, bedside and classifier, stepped by the test's own thread. */
final class TestHome implements KnownTerms, AutoCloseable {
    static final Partner PARTNER = new Partner(UUID.randomUUID(), "Test Partner");
    static final Candidate MEDAKA = new Candidate("目高", "めだか");

    final TestClock clock = new TestClock();
    private final Path path;
    private final Sensor sensor;
    private long seed;
    AgentFolder folder;
    FaultySource source;
    Bedside bedside;
    Home terms;
    boolean revoked;

    TestHome(Path path) {
        this(path, Sensor.LIGHT, SimulatedPatient.STRONG);
    }

    TestHome(Path path, Sensor sensor, double response) {
        this.path = path;
        this.sensor = sensor;
        open(Source.Kind.SIMULATOR, response);
    }

    /** Drops the bedside without a word, as a power cut does, and starts again. */
    void crashAndRestart(Duration after, Source.Kind kind, double response) {
        folder.close();
        clock.advance(after);
        open(kind, response);
    }

    void crashAndRestart(Duration after) {
        crashAndRestart(after, Source.Kind.SIMULATOR, SimulatedPatient.STRONG);
    }

    Session session() {
        return bedside.now().session();
    }

    void start() {
        start(Channels.PAPER, Duration.ofMinutes(30));
    }

    void start(String channel, Duration limit) {
        bedside.start(PARTNER, Language.JA, limit, null, channel);
    }

    void calibrate() {
        act(bedside.signal().orElseThrow().plan(3, SignalEvent.Aim.WORDS));
        while (session().calibration().orElseThrow().wantsTrials()) {
            askCalibration();
        }
    }

    /** No and yes in turn, as the bedside's random order would make a seeded test differ from run to run. */
    Outcome askCalibration() {
        CalibrationProgress progress = session().calibration().orElseThrow();
        return ask(Questions.in(Language.JA)
                .knownAnswer(progress.nextPurpose(), progress.kept().size() % 2 == 1));
    }

    void startWord() {
        new StandInMind(folder.settings()).thinkOf(Language.JA, MEDAKA);
        act(new WordStarted(UUID.randomUUID(), "ja", "Favourite animal?", "animal"));
    }

    void startGuidedWord(Candidate meant) {
        new StandInMind(folder.settings()).thinkOf(Language.JA, meant);
        act(new WordStarted(UUID.randomUUID(), "ja", "何ですか", null, new WordEvent.Guided(false)));
    }

    Finding finding() {
        return bedside.finders().of(session()).orElseThrow();
    }

    /** Of the open choice, or else of the guided word; or a check, if one is due. */
    Question nextQuestion() {
        return session()
                .checkOr(
                        Language.JA,
                        session().choice().isPresent()
                                ? session().choice().orElseThrow()::nextQuestion
                                : finding()::nextQuestion);
    }

    void key(Boolean yes) {
        Question question = nextQuestion();
        bedside.key(bedside.now().revision(), session -> question, yes);
    }

    /** Keys in the true answer of a patient who means this reading or option. */
    void keyTruly(String meant) {
        Question.Claim claim = nextQuestion().claim();
        key(claim.among().contains(Aspect.valueOf(claim.kind().name()).of(meant, claim.position())) != claim.negated());
    }

    Question nextWordQuestion() {
        return session().word().orElseThrow().nextQuestion(Language.JA).orElseThrow();
    }

    void act(SessionEvent event) {
        bedside.act(bedside.now().revision(), session -> event);
    }

    void begin(Question question) {
        bedside.ask(bedside.now().revision(), session -> question);
    }

    Outcome ask(Question question) {
        begin(question);
        while (bedside.now().trialSeconds() != null) {
            step(1);
        }
        return lastQuestion().outcome();
    }

    Transcript.Line lastQuestion() {
        return session().lastLine(line -> line.question() != null).orElseThrow();
    }

    void step(int frames) {
        try {
            for (int i = 0; i < frames; i++) {
                bedside.step();
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    List<SessionEvent> events(UUID sessionId) {
        return folder.log().session(sessionId).stream().map(LogEntry::event).toList();
    }

    /** Every sample that the session's log names. */
    Samples stored(UUID sessionId) {
        return Samples.concat(events(sessionId).stream()
                .filter(event -> event instanceof SamplesRecorded || event instanceof TrialRecorded)
                .flatMap(event -> event.blobs().stream())
                .map(name -> SampleChunk.decode(folder.blobs().get(name)))
                .toList());
    }

    @Override
    public Optional<Home> home() {
        return Optional.ofNullable(terms);
    }

    @Override
    public boolean revoked() {
        return revoked;
    }

    @Override
    public void close() {
        bedside.close();
        folder.close();
    }

    private void open(Source.Kind kind, double response) {
        folder = AgentFolder.open(path);
        source = new FaultySource(kind, new StandInMind(folder.settings()), ++seed, response, sensor);
        bedside = new Bedside(folder, () -> source, clock, this);
    }
}
