package org.tsutae.agent.clinic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.agent.partners.Partners;
import org.tsutae.agent.rehearsal.Rehearsal;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.LifecycleEvent.Deviation;
import org.tsutae.sessionlog.LifecycleEvent.ProtocolDeviated;
import org.tsutae.sessionlog.LifecycleEvent.SessionEnded;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import org.tsutae.sync.Sync;

/** The demo's script, from pairing to a history at the clinic. */
class RehearsalTest {
    private static final String OK = "{\"ok\":true}";
    private static final Instant AT = Instant.parse("2026-01-05T10:00:00Z");
    private static final Partner HANAKO = new Partner(new UUID(0, 3), "見本 花子");

    @TempDir
    Path path;

    @Test
    void makesHistoriesOfflineAndSendsThemWhenTold() throws Exception {
        try (MockClinic clinic = new MockClinic()) {
            clinic.home = Homes.listing(HANAKO);
            assertThat(rehearse(
                            line("pair", "link", clinic.link().toString()),
                            line(
                                    "session",
                                    "partner",
                                    HANAKO.name(),
                                    "study",
                                    true,
                                    "word",
                                    "目高",
                                    "deviation",
                                    "PATIENT_UNWELL"),
                            line("session", "partner", "Nurse", "study", true, "seed", 2, "deviation", "INTERRUPTED"),
                            line("session", "partner", "Nurse", "study", true),
                            line(
                                    "session",
                                    "partner",
                                    "Nurse",
                                    "seed",
                                    3,
                                    "published",
                                    true,
                                    "word",
                                    "水",
                                    "prompt",
                                    "何がほしいですか。")))
                    .containsExactly(OK, OK, OK, failed("The study allows no more sessions in these seven days."), OK);
            assertThat(clinic.calls).containsExactly(Sync.PAIRINGS);

            assertThat(rehearse(line("sync"))).containsExactly(OK);

            assertThat(events(clinic, WordConcluded.class))
                    .extracting(said -> said.word().reading())
                    .containsExactly("めだか");
            assertThat(events(clinic, WordAccepted.class))
                    .extracting(accepted -> accepted.word().text())
                    .containsExactly("水");
            assertThat(events(clinic, SessionStarted.class))
                    .extracting(started -> started.partner().equals(HANAKO), started -> started.study() != null)
                    .containsExactly(tuple(true, true), tuple(false, true), tuple(false, false));
            assertThat(events(clinic, ProtocolDeviated.class))
                    .extracting(ProtocolDeviated::kind)
                    .containsExactly(Deviation.PATIENT_UNWELL, Deviation.INTERRUPTED);
            assertThat(events(clinic, SessionEnded.class)).hasSize(3);
            assertThat(clinic.entries())
                    .extracting(LogEntry::at)
                    .contains(AT)
                    .allMatch(at -> at.isBefore(AT.plusSeconds(3600)));
            assertThat(clinic.early).isEmpty();
        }
        try (AgentFolder folder = AgentFolder.open(path)) {
            assertThat(new Partners(folder, Clock.systemUTC()).all()).isEmpty();
            assertThat(folder.outbox().waiting()).isZero();
        }
    }

    @Test
    void answersEachBadLineAndRecordsNothing() throws Exception {
        assertThat(rehearse(
                        "not json",
                        line("dance"),
                        line("sync"),
                        line("session"),
                        line("session", "partner", "A", "word", "zorblax"),
                        line("session", "partner", "A", "study", true),
                        line("session", "partner", "A", "deviation", "PATIENT_UNWELL")))
                .zipSatisfy(
                        List.of(
                                "not a valid",
                                "dance",
                                "not paired",
                                "name",
                                "zorblax",
                                "not enrolled",
                                "only a study"),
                        (answer, cause) ->
                                assertThat(answer).startsWith("{\"ok\":false").contains(cause));
        try (AgentFolder folder = AgentFolder.open(path)) {
            assertThat(folder.log().last(SessionEvent.class)).isEmpty();
        }
    }

    @Test
    void triesTwiceMoreWhenASessionRunsOutOfTime() throws Exception {
        assertThat(rehearse(line("session", "partner", "A", "published", true, "known", 200)))
                .singleElement()
                .asString()
                .contains("ran out");
        try (AgentFolder folder = AgentFolder.open(path)) {
            assertThat(folder.log().latest(SessionEnded.class, 0, 10)).hasSize(3);
        }
    }

    @Test
    void refusesARealPatientsFolder() throws Exception {
        try (AgentFolder folder = AgentFolder.open(path)) {
            Source device = new Source(Source.Kind.DEVICE, "probe", List.of("left", "right"), 10);
            folder.log()
                    .append(
                            UUID.randomUUID(),
                            AT,
                            0,
                            List.of(new SessionStarted(HANAKO, "ja", device, "nirs", "paper", 60, "1")));
        }
        assertThat(rehearse(line("session", "partner", "A"), line("sync")))
                .hasSize(2)
                .containsOnly(failed(path + " holds sessions that were not simulated"));
    }

    private String line(String action, Object... namesAndValues) {
        Map<Object, Object> line = new HashMap<>(Map.of("do", action, "dir", path.toString(), "at", AT));
        for (int i = 0; i < namesAndValues.length; i += 2) {
            line.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return Json.write(line);
    }

    private static String failed(String error) {
        return "{\"ok\":false,\"error\":" + Json.write(error) + "}";
    }

    private static List<String> rehearse(String... lines) throws Exception {
        StringWriter answers = new StringWriter();
        Rehearsal.run(new BufferedReader(new StringReader(String.join("\n", lines))), new PrintWriter(answers));
        return answers.toString().lines().toList();
    }

    private static <E> List<E> events(MockClinic clinic, Class<E> type) {
        return clinic.entries().stream()
                .map(LogEntry::event)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
