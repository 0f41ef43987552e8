package org.tsutae.agent.console;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.session.Moment;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.study.StudyOffer;
import org.tsutae.agent.word.WordSearch;
import org.tsutae.agent.wording.Messages;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent.KeyFound;
import org.tsutae.sessionlog.WordEvent.WordAccepted;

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
        routes.page(path, visit -> {
            Moment now = home.bedside().now();
            Session session = now.session();
            Screen screen = session == null ? betweenSessions(visit, now) : inSession(visit, now, session, activity);
            return screen.with("now", now)
                    .with("source", home.bedside().source())
                    .with("standIn", home.hasStandIn())
                    .with("options", options)
                    .with("sync", home.clinic().status());
        });
    }

    private Screen betweenSessions(Visit visit, Moment now) {
        if (now.failure() != null) {
            return new Screen("trouble").with("cause", now.failure());
        }
        Optional<WordSearch> word = home.bedside().waitingWord(null);
        List<StudyOffer> studies = home.bedside().studies();
        Map<UUID, WordSearch> studyWords = new HashMap<>();
        studies.stream()
                .filter(offer -> offer.bar() == null)
                .map(offer -> offer.terms().studyId())
                .forEach(id -> home.bedside().waitingWord(id).ifPresent(search -> studyWords.put(id, search)));
        return new Screen("start")
                .with("word", word)
                .with("studies", studies)
                .with("studyWords", studyWords)
                .with(
                        "patientLanguage",
                        word.map(WordSearch::language)
                                .orElseGet(() -> home.patientLanguage(visit.language()))
                                .code());
    }

    private Screen inSession(Visit visit, Moment now, Session session, BiFunction<Visit, Session, Screen> activity) {
        Optional<LifecycleEvent.PauseReason> pause = session.pause();
        Screen screen;
        if (session.over()) {
            screen = new Screen("time-up").with("why", session.outOfTime() ? "timeUp" : "termsEnded");
        } else if (pause.isPresent()) {
            screen = new Screen("paused").with("reason", pause.get());
        } else if (now.trialSeconds() != null) {
            Messages spoken = Messages.in(session.language());
            screen = new Screen("trial")
                    .with("question", session.openQuestion().orElseThrow().question())
                    .with("timing", home.bedside().timing())
                    .with("answerCue", spoken.get("say.cue.answer"))
                    .with("restCue", spoken.get("say.cue.rest"));
        } else if (!session.probesChecked()) {
            screen = new Screen("probes");
        } else if (session.model().isEmpty()) {
            screen = calibration.nextStep(visit, session);
        } else {
            screen = activity.apply(visit, session);
        }
        return screen.with("spokenLang", session.language().code())
                .with("word", session.word())
                .with("reportable", Bedside.REPORTABLE)
                .with("accepted", latest(session).map(Transcript.Line::event).filter(WordAccepted.class::isInstance))
                .with("last", latest(session).flatMap(line -> LastAnswer.of(line, session.language())))
                .with("calibration", session.calibration())
                .with(
                        "replayRanOut",
                        session.lastLine(BedsidePages::reusedATrial).isPresent());
    }

    /** The last thing that the partner or the patient did. */
    private static Optional<Transcript.Line> latest(Session session) {
        return session.lastLine(line -> !(line.event() instanceof LifecycleEvent || line.event() instanceof KeyFound));
    }

    private static boolean reusedATrial(Transcript.Line line) {
        return line.trial() != null
                && line.trial().standIn() != null
                && line.trial().standIn().reused();
    }
}
