package org.tsutae.agent.session;

import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tsutae.agent.Release;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.channel.ImageryChannel;
import org.tsutae.agent.channel.KeyedChannel;
import org.tsutae.agent.channel.SignalChannel;
import org.tsutae.agent.channel.YesNoChannel;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.source.RecentSamples;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.study.KnownTerms;
import org.tsutae.agent.study.StudyOffer;
import org.tsutae.agent.study.StudyRules;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.language.Language;
import org.tsutae.recording.Samples;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sessionlog.LifecycleEvent.Deviation;
import org.tsutae.sessionlog.LifecycleEvent.ProtocolDeviated;
import org.tsutae.sessionlog.LifecycleEvent.SessionResumed;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.Source;
import org.tsutae.sync.Home;
import org.tsutae.sync.ModelChoices;

/**
 * The one way in to the session: the source's thread and the console's requests meet here, one at a time. Requests name
 * the revision of the screen they came from, so that the question logged is always the one that was spoken.
 */
public final class Bedside implements AutoCloseable {
    /** The deviations that only a partner can know of. */
    public static final List<Deviation> REPORTABLE =
            List.of(Deviation.PATIENT_UNWELL, Deviation.EQUIPMENT_FAULT, Deviation.INSTRUCTIONS_NOT_FOLLOWED);

    private static final Logger LOG = LoggerFactory.getLogger(Bedside.class);
    private static final double WAVE_SECONDS = 36;
    private static final Duration LEFT_OPEN_AFTER = Duration.ofHours(1);
    private static final Duration RETRY_AFTER = Duration.ofSeconds(5);

    /** A patient who hears no cue rests, and rest reads as "no". */
    private static final Duration CONSOLE_GONE_AFTER = Duration.ofSeconds(5);

    private final AgentFolder folder;
    private final Supplier<SampleSource> nextSource;
    private final Channels channels;
    private final Clock clock;
    private final Past past;
    private final PastWords words;
    private final Finders finders;
    private final StudyRules rules;

    private volatile SampleSource source;
    private RecentSamples recent;
    private @Nullable OpenSession open;
    private @Nullable Failure failure;
    private Instant consoleSeenAt;

    /** Asks for the next source only between sessions, so that a session keeps the one that it began with. */
    public Bedside(AgentFolder folder, Supplier<SampleSource> nextSource, Clock clock, KnownTerms terms) {
        this.folder = folder;
        this.nextSource = nextSource;
        this.source = nextSource.get();
        this.channels = new Channels(folder.blobs());
        this.clock = clock;
        this.past = new Past(
                folder.log(),
                this::source,
                () -> terms.home().map(Home::choices).orElse(ModelChoices.NONE),
                clock);
        this.words = new PastWords(folder.log());
        this.finders = new Finders(folder, words);
        this.rules = new StudyRules(terms, folder.log(), channels, clock);
        this.recent = new RecentSamples(source.info(), WAVE_SECONDS);
        this.consoleSeenAt = clock.instant();
        recover(LifecycleEvent.PauseReason.RESTART);
    }

    /** Reads the source once and moves the session on. One thread calls this for as long as the agent runs. */
    public void step() throws InterruptedException {
        SampleSource read = source;
        SampleSource.Frame frame = read.read().orElse(null);
        synchronized (this) {
            try {
                advance(read.equals(source) ? frame : null);
            } catch (RuntimeException e) {
                fail(e);
            }
        }
    }

    public synchronized Moment now() {
        if (open == null) {
            return new Moment(null, 0, null, failure == null ? null : failure.cause());
        }
        return new Moment(open.session(), open.secondsLeft(), open.asking() ? open.trialSeconds() : null, null);
    }

    /** Says that a browser is there to give the patient the cues. */
    public synchronized void consoleIsOpen() {
        consoleSeenAt = clock.instant();
    }

    public synchronized Samples recentSamples(double seconds) {
        return recent.last(seconds);
    }

    public Source source() {
        return source.description();
    }

    public Sensor sensor() {
        return source.sensor();
    }

    public Optional<Outage> outage() {
        return source.outage();
    }

    /** Changes the device or its probes, which a session that is using them does not allow. */
    public synchronized void changeSource(Runnable change) {
        if (signal().isPresent()) {
            throw new Refusal("device.inUse");
        }
        change.run();
    }

    /** The open session's, unless the partner keys its answers in. */
    public synchronized Optional<SignalChannel> signal() {
        return Optional.ofNullable(open).flatMap(OpenSession::signal);
    }

    public EarlierModels models() {
        return new EarlierModels(this, past, folder.blobs());
    }

    /** Looks something up for the open session, which does not move on meanwhile. */
    synchronized <T> Optional<T> lookUp(Function<Session, Optional<T>> lookUp) {
        return Optional.ofNullable(open).map(OpenSession::session).flatMap(lookUp);
    }

    public PastWords words() {
        return words;
    }

    public Finders finders() {
        return finders;
    }

    public List<StudyOffer> studies() {
        return rules.offers();
    }

    /**
     * Starts a session of this study if its terms allow one, or with no study a care session, which nothing bars.
     *
     * @param channelId one of {@link Channels#IDS}. A study's protocol may put another method of that channel in its place.
     */
    public synchronized void start(
            Partner partner, Language language, Duration timeLimit, @Nullable UUID studyId, String channelId) {
        Refusal.unless(open == null && failure == null);
        YesNoChannel wanted = channels.find(channelId).orElseThrow(Refusal::notNow);
        StudyRules.Admission admitted = studyId == null ? null : rules.admit(studyId, timeLimit, wanted);
        YesNoChannel channel = admitted == null ? wanted : admitted.channel();
        takeUpNextSource();
        if (channel instanceof SignalChannel signal) {
            requireSourceFor(signal);
        }
        SessionStarted started = new SessionStarted(
                partner,
                language.code(),
                channel instanceof KeyedChannel ? KeyedChannel.SOURCE : source.description(),
                channel.name(),
                channel.method(),
                (int) (admitted == null ? timeLimit : admitted.timeLimit()).toSeconds(),
                Release.VERSION,
                admitted == null ? null : admitted.session());
        OpenSession session = openOn(UUID.randomUUID(), started);
        guarded(() -> session.run(started));
    }

    /** Logs a partner's report on a study session. That the patient is unwell also ends it. */
    public synchronized void report(String revision, Deviation kind) {
        OpenSession session = idleAt(revision);
        Refusal.unless(session.session().started().study() != null && REPORTABLE.contains(kind));
        guarded(() -> {
            session.append(new ProtocolDeviated(kind));
            if (kind == Deviation.PATIENT_UNWELL) {
                end(session, LifecycleEvent.EndReason.PARTNER);
            }
        });
    }

    public synchronized void pause() {
        OpenSession session = Refusal.required(open);
        if (session.running()) {
            guarded(() -> session.pause(LifecycleEvent.PauseReason.PARTNER));
        }
    }

    public synchronized void resume(Partner partner) {
        OpenSession session = Refusal.required(open);
        Refusal.unless(!session.running() && !session.session().over());
        guarded(() -> session.run(new SessionResumed(partner)));
    }

    public synchronized void stop() {
        OpenSession session = Refusal.required(open);
        guarded(() -> end(session, LifecycleEvent.EndReason.PARTNER));
    }

    /** Starts a trial. A question for calibration needs a calibration under way, and any other a model. */
    public synchronized void ask(String revision, Function<Session, Question> choice) {
        OpenSession session = idleAt(revision);
        Question question = choice.apply(session.session());
        boolean calibrates = question.purpose().calibrates();
        Refusal.unless(session.running()
                && session.hasTimeForATrial()
                && session.signal().isPresent()
                && session.session().warning().isEmpty()
                && session.session().model().isEmpty() == calibrates);
        consoleIsOpen();
        guarded(() -> session.ask(question));
    }

    /** Logs a question with the answer that the partner saw, which is absent if they could not tell. */
    public synchronized void key(String revision, Function<Session, Question> choice, @Nullable Boolean yes) {
        OpenSession session = idleAt(revision);
        Question question = choice.apply(session.session());
        Refusal.unless(session.running()
                && session.signal().isEmpty()
                && !question.purpose().measures());
        guarded(() -> session.key(question, yes));
    }

    /** Logs a partner's step. That asks nothing of the patient, so it is allowed after the time limit too. */
    public synchronized void act(String revision, Function<Session, SessionEvent> step) {
        OpenSession session = idleAt(revision);
        SessionEvent event = step.apply(session.session());
        guarded(() -> session.append(event));
    }

    /** Starts an EEG calibration with these tasks. */
    public synchronized void calibrate(String revision, EegEvent.TasksChosen tasks) {
        OpenSession session = idleAt(revision);
        Refusal.unless(session.session().imagery());
        SessionEvent plan = session.signal().orElseThrow().plan(0, SignalEvent.Aim.WORDS);
        guarded(() -> session.append(List.of(tasks, plan)));
    }

    public Sounds sounds() {
        return new Sounds(this);
    }

    /** The plan may refuse. A failure in the writing that it returns stops the recording. */
    synchronized void perform(String revision, Function<OpenSession, Runnable> plan) {
        guarded(plan.apply(idleAt(revision)));
    }

    PastSpelling pastSpelling() {
        return new PastSpelling(folder.log(), past, words);
    }

    /** A step of {@link Spellers} or {@link EarlierModels}. */
    synchronized void whileRunning(String revision, Consumer<OpenSession> step) {
        OpenSession session = idleAt(revision);
        Refusal.unless(session.running());
        guarded(() -> step.accept(session));
    }

    synchronized double recordedSeconds() {
        return open == null ? 0 : open.recordedSeconds();
    }

    /** Leaves an open session paused, for the next run to take up. */
    @Override
    public synchronized void close() {
        OpenSession session = open;
        open = null;
        if (session != null) {
            try (session) {
                if (session.running()) {
                    session.pause(LifecycleEvent.PauseReason.RESTART);
                }
            }
        }
    }

    private void advance(SampleSource.@Nullable Frame frame) {
        if (frame != null) {
            recent.add(frame);
        }
        if (open == null) {
            if (failure != null && longAgo(failure.at(), RETRY_AFTER)) {
                recover(LifecycleEvent.PauseReason.FAILURE);
                failure = null;
            } else if (failure == null) {
                takeUpNextSource();
            }
        } else if (!open.running()) {
            if (longAgo(open.lastActivity(), LEFT_OPEN_AFTER)) {
                end(open, LifecycleEvent.EndReason.LEFT_OPEN);
            } else {
                open.resumeIfDeviceIsBack();
            }
        } else {
            boolean unheard = open.asking() && longAgo(consoleSeenAt, CONSOLE_GONE_AFTER);
            if (unheard) {
                open.pause(LifecycleEvent.PauseReason.CONSOLE_CLOSED);
            } else {
                open.advance(frame);
            }
        }
        if (open != null) {
            open.keepTo(rules);
        }
    }

    private void requireSourceFor(SignalChannel signal) {
        if (outage().isPresent()) {
            throw new Refusal("device.notReady");
        } else if (signal.sensor() != sensor()) {
            throw new Refusal("device.gives." + sensor());
        } else if (!signal.canRead(source.info())) {
            throw new Refusal("device.eegLimits");
        }
    }

    private void takeUpNextSource() {
        SampleSource next = nextSource.get();
        if (!next.equals(source)) {
            source = next;
            recent = new RecentSamples(next.info(), WAVE_SECONDS);
        }
    }

    /** Takes up from the log alone whatever session was open, as after a power cut. */
    private void recover(LifecycleEvent.PauseReason reason) {
        past.unendedSession().ifPresent(id -> {
            SessionStarted started = folder.log().started(id).orElseThrow();
            OpenSession session = openOn(id, started);
            boolean over = longAgo(session.lastActivity(), LEFT_OPEN_AFTER)
                    || (session.signal().isPresent() && !past.hadThisSource(id));
            session.salvageSamples();
            if (over) {
                end(session, LifecycleEvent.EndReason.LEFT_OPEN);
            } else if (session.session().pause().isEmpty()) {
                session.pause(reason);
            }
        });
    }

    private OpenSession openOn(UUID id, SessionStarted started) {
        Journal journal = new Journal(folder, source, clock, id, words.linesOfWordInProgress(Strand.of(started), id));
        open = new OpenSession(journal, source, channels.of(started), new Consequences(past, words, finders, clock));
        if (started.channel().equals(ImageryChannel.NAME)) {
            HeapRoom.loosen();
        }
        return open;
    }

    private void end(OpenSession session, LifecycleEvent.EndReason reason) {
        session.end(reason);
        session.close();
        open = null;
    }

    private OpenSession idleAt(String revision) {
        OpenSession session = Refusal.required(open);
        Refusal.unless(!session.asking() && session.session().revision().equals(revision));
        return session;
    }

    private void guarded(Runnable writing) {
        try {
            writing.run();
        } catch (RuntimeException e) {
            fail(e);
        }
    }

    /** Memory may now differ from the log, so it is dropped, and the session is recovered once writing works again. */
    private void fail(RuntimeException cause) {
        if (failure == null) {
            LOG.error("Recording stopped", cause);
        }
        failure = new Failure(Objects.requireNonNullElse(cause.getMessage(), cause.toString()), clock.instant());
        OpenSession broken = open;
        open = null;
        try {
            if (broken != null) {
                broken.close();
            }
        } catch (UncheckedIOException e) {
            LOG.warn("The sample file did not close", e);
        }
    }

    /** Either way, since a home computer's clock can be set back. */
    private boolean longAgo(Instant then, Duration span) {
        return Duration.between(then, clock.instant()).abs().compareTo(span) > 0;
    }

    private record Failure(String cause, Instant at) {}
}
