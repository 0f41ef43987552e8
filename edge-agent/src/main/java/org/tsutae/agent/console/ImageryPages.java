package org.tsutae.agent.console;

import java.util.List;
import java.util.Optional;
import org.tsutae.agent.channel.Screening;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.session.StoredModel;
import org.tsutae.agent.word.Questions;
import org.tsutae.agent.word.TaskWording;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.EegEvent.OnlineTestStarted;
import org.tsutae.sessionlog.EegEvent.ScreeningFinished;
import org.tsutae.sessionlog.EegEvent.ScreeningStarted;
import org.tsutae.sessionlog.EegEvent.Task;
import org.tsutae.sessionlog.EegEvent.TasksChosen;
import org.tsutae.sessionlog.EegEvent.Training;
import org.tsutae.sessionlog.OnlineTest;
import org.tsutae.sessionlog.Question;
import org.tsutae.statistics.Accuracy;

/** The EEG protocols: screening, the choice of two tasks, and the online test. Training is a calibration like any other. */
final class ImageryPages {
    private static final String TASKS = "/tasks";
    private static final String TEST = "/online-test";
    private static final int FEWEST_SCREENING_RUNS = 3;
    private static final int MOST_SCREENING_RUNS = 10;
    private static final int MOST_TEST_RUNS = 4;

    private final Bedside bedside;

    ImageryPages(Bedside bedside) {
        this.bedside = bedside;
    }

    void addTo(Routes routes, BedsidePages pages) {
        pages.eegPage(TASKS, (visit, session) -> tasks(visit, session));
        routes.action("/screening/start", visit -> {
            bedside.act(visit.revision(), session -> {
                Refusal.unless(session.imagery());
                return new ScreeningStarted(visit.number("runs", FEWEST_SCREENING_RUNS, MOST_SCREENING_RUNS));
            });
            return "/";
        });
        routes.action("/screening/ask", visit -> {
            bedside.ask(
                    visit.revision(),
                    session -> screeningQuestion(session, session.language()).orElseThrow(Refusal::notNow));
            return "/";
        });
        routes.action(TASKS + "/choose", visit -> {
            bedside.calibrate(visit.revision(), chosen(visit));
            return "/calibration";
        });
        pages.page(TEST, ImageryPages::onlineTest);
        routes.action(TEST + "/start", visit -> {
            bedside.act(visit.revision(), session -> {
                Refusal.unless(session.imagery() && session.model().isPresent());
                return new OnlineTestStarted(visit.number("runs", 1, MOST_TEST_RUNS));
            });
            return TEST;
        });
        routes.action(TEST + "/ask", visit -> {
            bedside.ask(
                    visit.revision(),
                    session -> testQuestion(session, session.language()).orElseThrow(Refusal::notNow));
            return TEST;
        });
    }

    /** For a session with no model, and no calibration under way. */
    Screen nextStep(Visit visit, Session session) {
        return session.screening()
                .map(screening -> new Screen("screening")
                        .with("screening", screening)
                        .with(
                                "prompt",
                                Prompt.of(
                                        "/screening/ask",
                                        visit,
                                        session,
                                        true,
                                        language -> screeningQuestion(session, language))))
                .orElseGet(() -> tasks(visit, session));
    }

    private Screen tasks(Visit visit, Session session) {
        Optional<StoredModel> stored = bedside.models().stored();
        // An earlier visit's screening has had its say once there is a model.
        Optional<ScreeningFinished> screened = stored.isPresent()
                ? session.last(ScreeningFinished.class)
                : bedside.models().screening();
        TasksChosen proposed = screened.map(finished -> finished.pairs().get(0))
                .map(best -> new TasksChosen(best.first(), best.second(), Training.COMBINED))
                .or(() -> stored.map(StoredModel::tasks))
                .orElse(new TasksChosen(Task.LEFT_HAND, Task.SUBTRACTION, Training.NEW));
        return new Screen("tasks")
                .with("screened", screened)
                .with("stored", stored)
                .with("pinned", bedside.models().pinned())
                .with("proposed", proposed)
                .with("tasks", List.of(Task.values()))
                .with("instructions", Messages.in(session.language()).get("say.instructions.eeg"))
                .with(
                        "translation",
                        visit.language() == session.language()
                                ? null
                                : visit.messages().get("say.instructions.eeg"));
    }

    private static TasksChosen chosen(Visit visit) {
        Task yes = visit.choice("yes", List.of(Task.values()), Enum::name);
        Task no = visit.choice("no", List.of(Task.values()), Enum::name);
        if (yes == no) {
            throw new Refusal("sameTask");
        }
        return new TasksChosen(yes, no, visit.choice("training", List.of(Training.values()), Enum::name));
    }

    private static Screen onlineTest(Visit visit, Session session) {
        return session.onlineTest()
                .map(test -> new Screen("online-test")
                        .with("test", test)
                        .with("runs", test.runs().stream().map(Accuracy::of).toList())
                        .with("total", Accuracy.of(test.hits()))
                        .with(
                                "prompt",
                                Prompt.of(
                                        TEST + "/ask",
                                        visit,
                                        session,
                                        true,
                                        language -> testQuestion(session, language))))
                .orElseGet(() -> new Screen("menu"));
    }

    private static Optional<Question> screeningQuestion(Session session, Language language) {
        return session.screening()
                .filter(Screening::wantsTrials)
                .map(screening -> new TaskWording(language).screening(screening.nextTask()));
    }

    private static Optional<Question> testQuestion(Session session, Language language) {
        return session.onlineTest()
                .flatMap(OnlineTest::next)
                .map(yes -> Questions.in(language).knownAnswer(Question.Purpose.ONLINE_TEST, yes));
    }
}
