package org.tsutae.agent.console;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.channel.KeyedChannel;
import org.tsutae.agent.channel.SignalChannel;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.session.Moment;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.session.Strand;
import org.tsutae.agent.source.Sensor;
import org.tsutae.agent.study.StudyOffer;
import org.tsutae.agent.word.TaskWording;
import org.tsutae.agent.wording.Messages;
import org.tsutae.keys.Spelling;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceConcluded;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import org.tsutae.sessionlog.WordEvent.WordStarted;

/** Shows an activity's page only once nothing else must come first: a start, a pause, a trial, probes, calibration. */
final class BedsidePages {
    private final Routes routes;
    private final Household home;
    private final ConsoleOptions options;
    private final CalibrationPages calibration;

    BedsidePages(Routes routes, Household home, ConsoleOptions options, CalibrationPages calibration) {
        this.routes = routes;
        this.home = home;
        this.options = options;
        this.calibration = calibration;
        page("/", (visit, session) -> new Screen("menu"));
    }

    void page(String path, BiFunction<Visit, Session, Screen> activity) {
        add(path, (visit, session) -> onceCalibrated(visit, session, activity));
    }

    /** A page of an EEG session that needs no model. */
    void eegPage(String path, BiFunction<Visit, Session, Screen> activity) {
        add(
                path,
                (visit, session) -> session.imagery()
                        ? activity.apply(visit, session)
                        : onceCalibrated(visit, session, (same, other) -> new Screen("menu")));
    }

    private Screen onceCalibrated(Visit visit, Session session, BiFunction<Visit, Session, Screen> activity) {
        if (!session.keyed() && session.model().isEmpty()) {
            return calibration.nextStep(visit, session);
        }
        return session.warning().isPresent()
                ? new Screen("signal-lost").with("symptom", session.warning())
                : activity.apply(visit, session);
    }

    private void add(String path, BiFunction<Visit, Session, Screen> activity) {
        routes.page(path, visit -> {
            Moment now = home.bedside().now();
            Session session = now.session();
            Screen screen = session == null ? betweenSessions(visit, now) : inSession(visit, now, session, activity);
            return screen.with("now", now)
                    .with("source", home.source())
                    .with("standIn", home.hasStandIn())
                    .with("eeg", session == null ? home.bedside().sensor() == Sensor.EEG : session.imagery())
                    .with("options", options)
                    .with("speed", home.rig().speed())
                    .with("outage", home.bedside().outage())
                    .with("sync", home.clinic().status());
        });
    }

    private Screen betweenSessions(Visit visit, Moment now) {
        if (now.failure() != null) {
            return new Screen("trouble").with("cause", now.failure());
        }
        List<WordStarted> words = waitingWords(null);
        List<StudyOffer> studies = home.bedside().studies();
        Map<UUID, List<WordStarted>> studyWords = new HashMap<>();
        studies.stream().map(offer -> offer.terms().studyId()).forEach(id -> studyWords.put(id, waitingWords(id)));
        String channel = home.usualChannel();
        Source usual = channel.equals(Channels.KEYED)
                ? KeyedChannel.SOURCE
                : home.bedside().source();
        return new Screen("start")
                .with("waiting", words)
                .with("studies", studies)
                .with("studyWords", studyWords)
                .with("channels", home.channels())
                .with("usualChannel", channel)
                .with("message", home.bedside().words().message(Strand.of(null, usual)))
                .with(
                        "patientLanguage",
                        words.isEmpty()
                                ? home.patientLanguage(visit.language()).code()
                                : words.get(0).language());
    }

    /** A stand-in's word waits apart from that of the patient whose answers are keyed in. */
    private List<WordStarted> waitingWords(@Nullable UUID studyId) {
        return Stream.of(home.bedside().source(), KeyedChannel.SOURCE)
                .map(source -> Strand.of(studyId, source))
                .distinct()
                .flatMap(strand -> home.bedside().words().waiting(strand).stream())
                .toList();
    }

    private Screen inSession(Visit visit, Moment now, Session session, BiFunction<Visit, Session, Screen> activity) {
        Optional<LifecycleEvent.PauseReason> pause = session.pause();
        Screen screen;
        if (session.over()) {
            screen = new Screen("time-up")
                    .with("why", session.outOfTime() ? "timeUp" : "termsEnded")
                    .with("unanswered", session.choice().isPresent());
        } else if (pause.isPresent()) {
            screen = new Screen("paused").with("reason", pause.get());
        } else if (now.trialSeconds() != null) {
            screen = trial(session);
        } else if (session.soundsPlaying()) {
            screen = HearingPages.playing(session);
        } else if (session.spelling().flatMap(Spelling::planned).isPresent()) {
            screen = SpellingPages.screen(session.spelling().orElseThrow());
        } else if (!session.keyed() && !session.probesChecked()) {
            screen = new Screen(session.imagery() ? "electrodes" : "probes");
        } else {
            screen = activity.apply(visit, session);
        }
        return screen.with("spokenLang", session.language().code())
                .with("word", session.word())
                .with("wordInProgress", session.wordInProgress())
                .with("keyed", session.keyed())
                .with("adaptive", session.adaptive())
                .with("concluded", session.latest(WordConcluded.class))
                .with("justChosen", justChosen(session))
                .with("reportable", Bedside.REPORTABLE)
                .with("accepted", session.latest(WordAccepted.class))
                .with("last", session.latest().flatMap(line -> LastAnswer.of(line, session.language())))
                .with("calibration", session.calibration())
                .with(
                        "replayRanOut",
                        session.lastLine(BedsidePages::reusedATrial).isPresent());
    }

    private Screen trial(Session session) {
        Messages spoken = Messages.in(session.language());
        Question question = session.openQuestion().orElseThrow().question();
        String firstCue = session.imagery()
                ? new TaskWording(session.language())
                        .cue(
                                question,
                                session.last(EegEvent.TasksChosen.class).orElse(null),
                                home.folder().log().count(QuestionAsked.class))
                : spoken.get("say.cue.rest");
        return new Screen("trial")
                .with("question", question)
                .with(
                        "timing",
                        home.bedside().signal().map(SignalChannel::timing).orElse(TrialTiming.PAPER))
                .with("firstCue", firstCue)
                // Speech during a five-second task would disturb it.
                .with("answerCue", session.imagery() ? "" : spoken.get("say.cue.answer"))
                .with("restCue", session.imagery() ? "" : spoken.get("say.cue.rest"));
    }

    /** A choice among homophones is followed by its word, as now written. */
    static Optional<ChoiceConcluded> justChosen(Session session) {
        boolean wordRewritten = session.latest(WordConcluded.class)
                .filter(word -> word.writing() == WordEvent.Authorship.CONFIRMED)
                .isPresent();
        return wordRewritten ? session.last(ChoiceConcluded.class) : session.latest(ChoiceConcluded.class);
    }

    private static boolean reusedATrial(Transcript.Line line) {
        return line.trial() != null
                && line.trial().standIn() != null
                && line.trial().standIn().reused();
    }
}
