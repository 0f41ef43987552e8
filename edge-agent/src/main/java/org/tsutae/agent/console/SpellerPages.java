package org.tsutae.agent.console;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tsutae.agent.session.PastSpelling;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.session.Spellers;
import org.tsutae.agent.speller.Assignments;
import org.tsutae.agent.speller.Voices;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.erp.ErpMethod;
import org.tsutae.language.Language;
import org.tsutae.sessionlog.SpellerEvent;
import org.tsutae.sessionlog.SpellerEvent.Assignment;
import org.tsutae.sessionlog.SpellerEvent.RsvpScreened;
import org.tsutae.sessionlog.SpellerEvent.SpellerCalibrated;
import org.tsutae.sessionlog.SpellerEvent.SpellingEnded;
import org.tsutae.sessionlog.SpellerEvent.SpellingStarted;
import org.tsutae.spelling.Keyboard;
import org.tsutae.syllables.Syllable;

/** Choosing a speller, calibrating it, and starting a text. */
final class SpellerPages {
    static final String PAGE = "/speller";

    private static final int LONGEST_TEXT = 60;

    private final Household home;
    private final Spellers spellers;
    private final Latencies latencies;
    private final Voices voices;

    /** One length of calibration. */
    public record Length(int targets, long minutes) {}

    SpellerPages(Household home, Spellers spellers) {
        this.home = home;
        this.spellers = spellers;
        this.latencies = new Latencies(home.folder().settings());
        this.voices = new Voices(home.folder().settings());
    }

    void addTo(Routes routes, BedsidePages pages) {
        pages.eegPage(
                PAGE,
                (visit, session) ->
                        session.spelling().map(SpellingPages::screen).orElseGet(() -> overview(visit, session)));
        pages.eegPage(
                PAGE + "/voice",
                (visit, session) -> new Screen("speller-voice")
                        .with("sounds", Keyboard.SOUNDS)
                        .with("voices", voices));
        routes.json(
                PAGE + "/sounds",
                visit -> Map.of(
                        "rate",
                        Syllable.RATE_HZ,
                        "steps",
                        voices.placed(visit.context().queryParam("each") != null)));
        routes.action(PAGE + "/voice", this::record);
        routes.action(PAGE + "/screen", visit -> {
            if (visit.field("flashing").isEmpty()) {
                throw new Refusal("speller.flashing");
            }
            home.bedside()
                    .act(
                            visit.revision(),
                            session -> new RsvpScreened(Stream.of(SpellerEvent.Ability.values())
                                    .filter(ability ->
                                            !visit.field(ability.name()).isEmpty())
                                    .toList()));
            return PAGE + "?kind=RSVP";
        });
        routes.step(PAGE, "/calibrate", visit -> {
            SpellerEvent.Speller speller = speller(visit);
            Session session = Refusal.required(home.bedside().now().session());
            spellers.calibrate(
                    visit.revision(),
                    speller,
                    visit.choice("targets", Assignments.calibrationLengths(speller), String::valueOf),
                    visit.choice("classifier", Spellers.classifiers(session, speller), ErpMethod::id),
                    latencies.keep(visit, session, speller));
        });
        routes.step(PAGE, "/start", visit -> {
            Session session = Refusal.required(home.bedside().now().session());
            Assignment assignment = assignment(visit, session);
            if (home.hasStandIn()) {
                home.standIn().spell(visit.text("meant", LONGEST_TEXT));
            }
            spellers.start(visit.revision(), assignment, latencies.millis(session, assignment.speller()));
        });
    }

    private Screen overview(Visit visit, Session session) {
        SpellerEvent.Speller speller = Stream.of(SpellerEvent.Speller.values())
                .filter(each -> each.name().equals(visit.context().queryParam("kind")))
                .findFirst()
                .or(() -> session.last(SpellingStarted.class)
                        .map(started -> started.assignment().speller()))
                .orElse(session.language() == Language.JA ? SpellerEvent.Speller.AUDITORY : SpellerEvent.Speller.RSVP);
        PastSpelling past = spellers.past();
        Optional<RsvpScreened> screened = past.screening(session);
        boolean screens = speller == SpellerEvent.Speller.RSVP
                && (screened.isEmpty() || visit.context().queryParam("screen") != null);
        String instructions = "say.speller." + speller;
        return new Screen(screens ? "speller-screening" : "speller")
                .with("speller", speller)
                .with("abilities", List.of(SpellerEvent.Ability.values()))
                .with("screened", screened)
                .with(
                        "ended",
                        session.latest(SpellingEnded.class)
                                .filter(ended -> ended.assignment().speller() == speller))
                .with(
                        "calibrated",
                        session.latest(SpellerCalibrated.class).filter(result -> result.speller() == speller))
                .with("model", past.calibration(session, speller))
                .with("unfinished", past.unfinished(session, speller))
                .with("mastery", past.nextMastery(session).mastery())
                .with("classifiers", Spellers.classifiers(session, speller))
                .with(
                        "lengths",
                        Assignments.calibrationLengths(speller).stream()
                                .map(targets -> new Length(
                                        targets,
                                        Math.round(Math.ceil(Assignments.calibrationSeconds(speller, targets) / 60))))
                                .toList())
                .with("latency", latencies.millis(session, speller))
                .with("instructions", Messages.in(session.language()).get(instructions))
                .with(
                        "translation",
                        visit.language() == session.language()
                                ? null
                                : visit.messages().get(instructions));
    }

    private Assignment assignment(Visit visit, Session session) {
        SpellerEvent.Speller speller = speller(visit);
        return switch (visit.field("activity")) {
            case "TEST" -> Assignments.test();
            case "MASTERY" -> spellers.past().nextMastery(session);
            case "COPY" -> Assignments.copy(speller, visit.text("text", LONGEST_TEXT));
            case "FREE" -> Assignments.free(speller, "");
            case "RESUME" ->
                Assignments.free(
                        speller,
                        spellers.past()
                                .unfinished(session, speller)
                                .orElseThrow(Refusal::notNow)
                                .symbols());
            default -> throw Refusal.notNow();
        };
    }

    private String record(Visit visit) {
        String sound = visit.choice("sound", Keyboard.SOUNDS, Function.identity());
        if (!visit.field("forget").isEmpty()) {
            voices.forget(sound);
        } else {
            try {
                voices.record(sound, Base64.getUrlDecoder().decode(visit.field("recording")));
            } catch (IllegalArgumentException notBase64) {
                throw new Refusal("speller.noSyllable");
            }
        }
        return PAGE + "/voice";
    }

    private static SpellerEvent.Speller speller(Visit visit) {
        return visit.choice("kind", List.of(SpellerEvent.Speller.values()), Enum::name);
    }
}
