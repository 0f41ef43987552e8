package org.tsutae.agent.console;

import java.time.Duration;
import java.util.UUID;
import java.util.function.Function;
import org.tsutae.agent.channel.Channels;
import org.tsutae.agent.rig.Rig;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.sessionlog.SignalEvent.ProbesChecked;

/** Start, probe check, pause, stop and reports of deviations. */
final class SessionActions {
    private static final int SHORTEST_MINUTES = 1;

    private final Bedside bedside;
    private final Rig rig;
    private final ConsoleOptions options;

    SessionActions(Bedside bedside, Rig rig, ConsoleOptions options) {
        this.rig = rig;
        this.bedside = bedside;
        this.options = options;
    }

    void addTo(Routes routes) {
        routes.action("/session/start", visit -> {
            int minutes = visit.number(
                    "minutes", SHORTEST_MINUTES, (int) options.timeLimit().toMinutes());
            UUID study = visit.field("study").isEmpty()
                    ? null
                    : visit.choice(
                                    "study",
                                    bedside.studies(),
                                    offer -> offer.terms().studyId().toString())
                            .terms()
                            .studyId();
            String channel = visit.choice("channel", Channels.IDS, Function.identity());
            Refusal.unless(bedside.now().session() == null);
            Channels.sensorOf(channel).ifPresent(rig::prefer);
            bedside.start(visit.partner(), visit.languageField(), Duration.ofMinutes(minutes), study, channel);
            return "/";
        });
        routes.action("/session/deviation", visit -> {
            bedside.report(visit.revision(), visit.choice("kind", Bedside.REPORTABLE, Enum::name));
            return visit.previousPage();
        });
        routes.action("/session/probes", visit -> {
            ProbeReport report = ProbeReport.of(bedside);
            if (!report.usable()) {
                throw new Refusal("probes");
            }
            bedside.act(visit.revision(), session -> new ProbesChecked(report.probes()));
            return "/";
        });
        routes.action("/session/electrodes", visit -> {
            ElectrodeReport report = ElectrodeReport.of(bedside);
            if (!report.usable()) {
                throw new Refusal("electrodes");
            }
            bedside.act(visit.revision(), session -> report.event());
            return "/";
        });
        routes.action("/session/pause", visit -> {
            bedside.pause();
            return visit.previousPage();
        });
        routes.action("/session/resume", visit -> {
            bedside.resume(visit.partner());
            return visit.previousPage();
        });
        routes.action("/session/stop", visit -> {
            bedside.stop();
            return "/";
        });
    }
}
