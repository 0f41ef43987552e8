package org.tsutae.agent.session;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.channel.HearingCheck;
import org.tsutae.agent.channel.KeyedChannel;
import org.tsutae.agent.channel.SignalChannel;
import org.tsutae.agent.channel.YesNoChannel;
import org.tsutae.agent.source.SampleSource;
import org.tsutae.agent.study.StudyRules;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.protocol.Sha256;
import org.tsutae.recording.SampleChunk;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sessionlog.LifecycleEvent.Deviation;
import org.tsutae.sessionlog.LifecycleEvent.ProtocolDeviated;
import org.tsutae.sessionlog.LifecycleEvent.SessionEnded;
import org.tsutae.sessionlog.LifecycleEvent.SessionPaused;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.AnswerUnclear;
import org.tsutae.sessionlog.QuestionEvent.Intent;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.QuestionEvent.QuestionVoided;
import org.tsutae.sessionlog.QuestionEvent.TrialRecorded;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SpellerEvent;
import org.tsutae.sessionlog.StudySession;
import org.tsutae.sessionlog.TaskTrial;
import org.tsutae.sessionlog.UnclearReason;

/** Runs one session: its trials, pauses and end. Not thread-safe; {@link Bedside} guards it. */
final class OpenSession implements AutoCloseable {
    private static final double CHUNK_SECONDS = 60;

    /** Well under the most that sync carries, which a minute of EEG can exceed. */
    private static final int CHUNK_BYTES = 4 << 20;

    /** A trial that still lacks samples this long after its end never gets them. */
    private static final double OVERDUE_SECONDS = 2;

    private final Journal journal;
    private final SampleSource source;
    private final YesNoChannel channel;
    private final Consequences consequences;
    private @Nullable QuestionAsked asked;
    private @Nullable Begun begun;

    OpenSession(Journal journal, SampleSource source, YesNoChannel channel, Consequences consequences) {
        this.journal = journal;
        this.source = source;
        this.channel = channel;
        this.consequences = consequences;
    }

    Session session() {
        return journal.session();
    }

    Instant lastActivity() {
        return journal.lastEntry().at();
    }

    boolean running() {
        return journal.running();
    }

    boolean asking() {
        return asked != null;
    }

    double secondsLeft() {
        return Math.max(0, session().started().timeLimitSeconds() - journal.elapsedSeconds());
    }

    boolean hasTimeForATrial() {
        return secondsLeft()
                >= signal().map(heard -> heard.timing().totalSeconds()).orElse(0.0) + OVERDUE_SECONDS;
    }

    /** Empty when the partner keys the answers in. */
    Optional<SignalChannel> signal() {
        return channel instanceof SignalChannel signal ? Optional.of(signal) : Optional.empty();
    }

    double trialSeconds() {
        return begun == null ? 0 : journal.elapsedSeconds() - begun.atSeconds();
    }

    void append(SessionEvent event) {
        journal.append(List.of(event));
    }

    void append(List<SessionEvent> events) {
        journal.append(events);
    }

    /** Logs the start or end of a run of stimuli, whose chunks then hold nothing from outside it. */
    void markStimuli(Function<List<Sha256>, SessionEvent> event) {
        journal.sealSamples();
        append(event.apply(journal.stimulusChunks()));
        logConsequences();
    }

    void soundsBeginAt(double firstSeconds) {
        HearingCheck check = session().hearingCheck().orElseThrow();
        source.playSounds(check.schedule(firstSeconds - journal.elapsedSeconds()), check.attended());
    }

    void stimuliComeAt(List<Double> onsets, List<Boolean> attended, boolean hurried) {
        double offset = journal.sourceSecondsAtStart();
        source.present(onsets.stream().map(onset -> onset + offset).toList(), attended, hurried);
    }

    double recordedSeconds() {
        return journal.recordedSeconds();
    }

    void salvageSamples() {
        journal.salvageSamples();
    }

    /** The trial begins between two reads of the source, so that it is cut by index and count. */
    void ask(Question question) {
        QuestionAsked event = new QuestionAsked(UUID.randomUUID(), question);
        append(event);
        asked = event;
    }

    /** Logs a question together with the answer that the partner saw, which is absent if they could not tell. */
    void key(Question question, @Nullable Boolean yes) {
        UUID id = UUID.randomUUID();
        journal.append(List.of(new QuestionAsked(id, question), ((KeyedChannel) channel).hear(id, yes)));
        logConsequences();
    }

    /** Takes the result of one read, which is no frame when the source was silent. */
    void advance(SampleSource.@Nullable Frame frame) {
        if (!(channel instanceof SignalChannel signal)) {
            if (!hasTimeForATrial()) {
                pause(LifecycleEvent.PauseReason.TIME_LIMIT);
            }
            return;
        }
        if (frame != null) {
            journal.record(frame);
        } else if (source.outage().isPresent()) {
            pause(LifecycleEvent.PauseReason.DEVICE_LOST);
            return;
        }
        TrialTiming timing = signal.timing();
        double rateHz = source.info().rateHz();
        // Samples may wait in a queue, so a trial is timed by theirs, and its cues then match them.
        double lagSeconds = frame == null ? 0 : Math.max(0, source.nowSeconds() - frame.timeSeconds());
        if (asked == null) {
            if (!hasTimeForATrial()) {
                pause(LifecycleEvent.PauseReason.TIME_LIMIT);
            } else if (journal.unsealedFrames()
                    >= Math.min(
                            CHUNK_SECONDS * rateHz, (double) CHUNK_BYTES / SampleChunk.frameLength(source.info()))) {
                journal.sealSamples();
            }
        } else if (begun == null) {
            journal.sealSamples();
            assignTasks(asked.question());
            begun = new Begun(
                    journal.elapsedSeconds() - lagSeconds,
                    source.beginTrial(asked.question(), timing).orElse(null));
        } else if (journal.unsealedFrames() >= timing.sampleCount(rateHz)
                || trialSeconds() - lagSeconds > timing.totalSeconds() + OVERDUE_SECONDS) {
            finishTrial(asked, begun.intent(), signal);
        }
    }

    /** Goes on after a device's absence, and after no other pause. The partner asks the voided question again. */
    void resumeIfDeviceIsBack() {
        if (session().pause().equals(Optional.of(LifecycleEvent.PauseReason.DEVICE_LOST))
                && source.outage().isEmpty()) {
            run(new LifecycleEvent.SessionResumed(session().partner()));
        }
    }

    /** Logs each change of the study's terms once. A running trial is heard out first. */
    void keepTo(StudyRules rules) {
        StudySession study = session().started().study();
        Deviation change =
                study == null || asking() ? null : rules.changeSince(study).orElse(null);
        if (change == null || session().over() || session().deviations().contains(change)) {
            return;
        } else if (change == Deviation.TERMS_ENDED) {
            interrupt(change, new SessionPaused(LifecycleEvent.PauseReason.TERMS_ENDED));
        } else {
            append(new ProtocolDeviated(change));
        }
    }

    void pause(LifecycleEvent.PauseReason reason) {
        boolean broken = reason == LifecycleEvent.PauseReason.RESTART
                || reason == LifecycleEvent.PauseReason.FAILURE
                || reason == LifecycleEvent.PauseReason.DEVICE_LOST;
        interrupt(broken ? Deviation.INTERRUPTED : null, new SessionPaused(reason));
    }

    void end(LifecycleEvent.EndReason reason) {
        // Only a crash leaves a session open without a pause.
        boolean broken = reason == LifecycleEvent.EndReason.LEFT_OPEN
                && session().pause().isEmpty();
        interrupt(
                broken ? Deviation.INTERRUPTED : null,
                new SessionEnded(session().outOfTime() ? LifecycleEvent.EndReason.TIME_LIMIT : reason));
    }

    /** Logs the session's start or resumption, and lets its time run. */
    void run(LifecycleEvent event) {
        append(event);
        journal.startClock();
        logConsequences();
    }

    @Override
    public void close() {
        source.endTrial();
        journal.close();
    }

    private void assignTasks(Question question) {
        session().last(EegEvent.TasksChosen.class).ifPresent(tasks -> source.assignTasks(tasks.yes(), tasks.no()));
        TaskTrial.screenedBy(question).ifPresent(task -> source.assignTasks(task, task));
    }

    private void finishTrial(QuestionAsked question, @Nullable Intent intent, SignalChannel signal) {
        TrialTiming timing = signal.timing();
        UUID id = question.questionId();
        if (journal.unsealedFrames() == 0) {
            append(new AnswerUnclear(id, UnclearReason.GAP));
        } else {
            journal.sealTrial((chunk, samples) -> List.of(
                    new TrialRecorded(
                            id,
                            List.of(chunk),
                            timing.restBeforeSeconds(),
                            timing.answerSeconds(),
                            timing.restAfterSeconds(),
                            intent),
                    session()
                            .model()
                            .map(adopted -> signal.hear(id, samples, adopted.model()))
                            .orElseGet(() -> signal.inspect(id, samples))));
        }
        leaveTrial();
        logConsequences();
    }

    /** Also run on resuming, in case the agent stopped between an answer and what follows from it. */
    private void logConsequences() {
        List<SessionEvent> events = consequences.of(session(), channel);
        if (!events.isEmpty()) {
            journal.append(events);
        }
    }

    /** A care session has no protocol, so it logs no deviation. */
    private void interrupt(@Nullable Deviation deviation, LifecycleEvent event) {
        journal.stopClock();
        leaveTrial();
        journal.sealSamples();
        List<SessionEvent> events = new ArrayList<>();
        session().openQuestion().ifPresent(open -> events.add(new QuestionVoided(open.questionId())));
        if (deviation != null && session().started().study() != null) {
            events.add(new ProtocolDeviated(deviation));
        }
        if (event instanceof SessionEnded) {
            session().spelling().ifPresent(open -> events.add(open.end(SpellerEvent.Ending.STOPPED)));
        }
        events.add(event);
        journal.append(events);
    }

    private void leaveTrial() {
        source.endTrial();
        asked = null;
        begun = null;
    }

    private record Begun(double atSeconds, @Nullable Intent intent) {}
}
