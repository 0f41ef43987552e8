package org.tsutae.agent.console;

import java.util.List;
import java.util.Optional;
import org.tsutae.agent.channel.CalibrationProgress;
import org.tsutae.agent.channel.SignalChannel;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.word.Questions;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.language.Language;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.SignalEvent.CalibrationJudged;
import org.tsutae.sessionlog.SignalEvent.ModelAdopted;
import org.tsutae.sessionlog.SignalEvent.WarningDismissed;
import org.tsutae.sessionlog.Transcript;

/** Calibration by either method, its result, and going on without a good one. */
final class CalibrationPages {
    private static final String PAGE = "/calibration";

    private final Household home;
    private final ImageryPages imagery;

    CalibrationPages(Household home, ImageryPages imagery) {
        this.imagery = imagery;
        this.home = home;
    }

    void addTo(Routes routes, BedsidePages pages) {
        Bedside bedside = home.bedside();
        pages.page(PAGE, (visit, session) -> result(session));
        routes.action(PAGE + "/start", visit -> {
            bedside.act(visit.revision(), session -> {
                SignalChannel channel = bedside.signal().orElseThrow(Refusal::notNow);
                Refusal.unless(!session.imagery()
                        || session.last(EegEvent.TasksChosen.class).isPresent());
                return session.adaptive() || session.imagery()
                        ? channel.plan(0, SignalEvent.Aim.WORDS)
                        : channel.plan(
                                visit.number("testPairs", 2, 4),
                                visit.choice("aim", List.of(SignalEvent.Aim.values()), Enum::name));
            });
            return PAGE;
        });
        routes.action(PAGE + "/use-anyway", visit -> {
            bedside.act(visit.revision(), CalibrationPages::adoptFailedModel);
            return "/";
        });
        routes.action(PAGE + "/dismiss", visit -> {
            bedside.act(
                    visit.revision(),
                    session -> session.warning()
                            .map(symptom -> new WarningDismissed())
                            .orElseThrow(Refusal::notNow));
            return visit.previousPage();
        });
        routes.action(PAGE + "/pinned", visit -> {
            bedside.models().usePinned(visit.revision());
            return "/";
        });
        routes.action(PAGE + "/keep", visit -> {
            bedside.act(visit.revision(), session -> keepable(session).orElseThrow(Refusal::notNow));
            return "/";
        });
        routes.step(
                PAGE,
                "/ask",
                visit -> bedside.ask(
                        visit.revision(),
                        session -> nextQuestion(session, session.language()).orElseThrow(Refusal::notNow)));
    }

    /** For a session that has no model yet. */
    Screen nextStep(Visit visit, Session session) {
        Optional<CalibrationProgress> progress = session.calibration();
        if (progress.isEmpty() && session.imagery()) {
            return imagery.nextStep(visit, session);
        } else if (progress.isEmpty()) {
            return new Screen("calibration-intro")
                    .with("instructions", Messages.in(session.language()).get("say.instructions"))
                    .with(
                            "translation",
                            visit.language() == session.language()
                                    ? null
                                    : visit.messages().get("say.instructions"))
                    .with("pinned", home.bedside().models().pinned())
                    .with("recent", keepable(session));
        } else if (!progress.get().wantsTrials()) {
            return new Screen("calibration-failed");
        }
        return new Screen("calibration")
                .with(
                        "prompt",
                        Prompt.of(PAGE + "/ask", visit, session, true, language -> nextQuestion(session, language)));
    }

    private Optional<ModelAdopted> keepable(Session session) {
        return session.calibration().isEmpty() ? home.bedside().models().recent() : Optional.empty();
    }

    /** A weak model costs time, but confirms no wrong word, so a failed calibration need not silence the patient. */
    private static ModelAdopted adoptFailedModel(Session session) {
        Transcript.Line line = session.latest().orElseThrow(Refusal::notNow);
        if (line.event() instanceof CalibrationJudged judged && judged.model() != null) {
            return new ModelAdopted(judged.model(), line.entry().at());
        }
        throw Refusal.notNow();
    }

    private Screen result(Session session) {
        if (session.keyed()) {
            return new Screen("menu");
        } else if (session.adaptive() || session.imagery()) {
            return new Screen("calibration-adaptive");
        }
        Sha256 name = session.model().orElseThrow().model();
        return new Screen("calibration-result")
                .with("model", home.nirs().model(name))
                .with("plot", home.nirs().plot(name, session.calibration().orElse(null), session.transcript()))
                .with(
                        "chosen",
                        session.calibration()
                                .map(CalibrationProgress::result)
                                .flatMap(result -> result.rows().stream()
                                        .filter(SignalEvent.Row::adopted)
                                        .findFirst()));
    }

    private static Optional<Question> nextQuestion(Session session, Language language) {
        return session.calibration()
                .filter(CalibrationProgress::wantsTrials)
                .map(progress -> Questions.in(language).knownAnswer(progress.nextPurpose(), progress.nextIsYes()));
    }
}
