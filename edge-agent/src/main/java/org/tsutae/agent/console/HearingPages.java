package org.tsutae.agent.console;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.tsutae.agent.channel.HearingCheck;
import org.tsutae.agent.channel.ImageryChannel;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.session.Session;
import org.tsutae.agent.store.Settings;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.HearingEvent.HearingCheckStarted;
import org.tsutae.sessionlog.HearingEvent.Onset;
import org.tsutae.sessionlog.HearingEvent.SoundsPlayed;

/** The check of hearing and attention. The browser plays the sounds, and reports when each was heard. */
final class HearingPages {
    static final String PAGE = "/hearing";

    private static final int MOST_LATENCY_MILLIS = 500;
    private static final List<Integer> RUNS = List.of(6, 4, 2);

    /** The time that a response takes. */
    private static final double SILENCE_SECONDS = 1;

    private final Bedside bedside;
    private final Settings settings;

    record SessionClock(double seconds) {}

    HearingPages(Bedside bedside, Settings settings) {
        this.bedside = bedside;
        this.settings = settings;
    }

    static Screen playing(Session session) {
        HearingCheck check = session.hearingCheck().orElseThrow();
        return new Screen("hearing-run").with("check", check).with("schedule", Json.write(check.schedule(0)));
    }

    void addTo(Routes routes, BedsidePages pages) {
        pages.eegPage(PAGE, this::show);
        routes.json(PAGE + "/clock", visit -> new SessionClock(bedside.now().elapsedSeconds()));
        step(
                routes,
                "/start",
                visit -> bedside.act(visit.revision(), session -> {
                    Refusal.unless(session.imagery());
                    int latency = visit.number("latency", -MOST_LATENCY_MILLIS, MOST_LATENCY_MILLIS);
                    HearingCheckStarted started = new HearingCheckStarted(visit.choice("runs", RUNS, String::valueOf));
                    if (bedside.now().secondsLeft() < started.runs() * HearingCheck.RUN_SECONDS) {
                        throw new Refusal("noTimeForRun");
                    }
                    settings.put(latencyKey(session), String.valueOf(latency));
                    return started;
                }));
        step(routes, "/run", visit -> bedside.startSounds(visit.revision()));
        step(routes, "/playing", visit -> bedside.soundsBeginAt(visit.revision(), figure(visit.field("first"))));
        step(routes, "/played", this::played);
        step(
                routes,
                "/finish",
                visit -> bedside.act(visit.revision(), session -> {
                    HearingCheck check = session.hearingCheck()
                            .filter(open -> open.wantsRuns() && !open.played().isEmpty())
                            .orElseThrow(Refusal::notNow);
                    return ((ImageryChannel) bedside.signal().orElseThrow()).assess(check);
                }));
    }

    private Screen show(Visit visit, Session session) {
        Optional<HearingCheck> check = session.hearingCheck();
        return check.filter(HearingCheck::wantsRuns)
                .map(open -> new Screen("hearing-next")
                        .with("check", open)
                        .with("prompt", Prompt.spoken(PAGE + "/run", visit, session, "say.attend." + open.attended())))
                .orElseGet(() -> new Screen("hearing")
                        .with("report", check.map(HearingCheck::result))
                        .with("runChoices", RUNS)
                        .with("latency", latencyMillis(session)));
    }

    private void played(Visit visit) {
        List<Double> seconds = Stream.of(visit.field("onsets").split(",", -1))
                .map(HearingPages::figure)
                .toList();
        double clockErrorMillis = figure(visit.field("clockError"));
        bedside.finishSounds(visit.revision(), session -> {
            HearingCheck check = session.hearingCheck().orElseThrow();
            double startedSeconds = session.latest().orElseThrow().entry().elapsedMillis() / 1000.0;
            List<Onset> onsets = check.measuredAt(
                            seconds, startedSeconds, bedside.now().elapsedSeconds() - SILENCE_SECONDS)
                    .orElseThrow(() -> new Refusal("onsets"));
            int latency = latencyMillis(session);
            return chunks -> new SoundsPlayed(check.attended(), chunks, onsets, latency, clockErrorMillis);
        });
    }

    private int latencyMillis(Session session) {
        return settings.get(latencyKey(session)).map(Integer::valueOf).orElse(0);
    }

    private static String latencyKey(Session session) {
        return "latency." + session.started().source().name();
    }

    private static double figure(String text) {
        if (!text.matches("\\d{1,6}(\\.\\d{1,9})?")) {
            throw new Refusal("onsets");
        }
        return Double.parseDouble(text);
    }

    private static void step(Routes routes, String path, Consumer<Visit> step) {
        routes.action(PAGE + path, visit -> {
            step.accept(visit);
            return PAGE;
        });
    }
}
