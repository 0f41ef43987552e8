package org.tsutae.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tsutae.consent.ConsentModule.CARE_SHARING;
import static org.tsutae.consent.ConsentModule.RAW_SIGNALS;
import static org.tsutae.server.Importer.DAY;
import static org.tsutae.server.Importer.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Statement;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.context.SmartLifecycle;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import org.tsutae.recording.SampleChunk;
import org.tsutae.recording.Samples;
import org.tsutae.server.rawdata.RawData;
import org.tsutae.sessionlog.ImportEvent.ImportFinished;
import org.tsutae.sessionlog.ImportEvent.Marker;
import org.tsutae.sessionlog.ImportEvent.MarkersImported;
import org.tsutae.sessionlog.ImportEvent.SamplesImported;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sync.Delivery;
import tools.jackson.databind.JsonNode;

class ImportTest {
    private final Clinic clinic = Clinic.shared();
    private final Client clinician = clinic.north.client();
    private final SmartLifecycle worker = clinic.part("importWorker", SmartLifecycle.class);

    @AfterEach
    void resumeWork() {
        if (!worker.isRunning()) {
            worker.start();
        }
    }

    @Test
    void aFileBecomesAWholeSessionWithItsSamplesEventsAndOriginal() throws Exception {
        Importer importer = Importer.forNew();
        String id = importer.imported(EdfFile.twoRates(), DAY);

        JsonNode session = clinic.north.api("/api/v1/sessions/" + id).json();
        assertThat(session.get("sourceKind").asString()).isEqualTo("IMPORT");
        assertThat(session.get("whole").asBoolean()).isTrue();
        assertThat(session.get("words")).isEmpty();
        assertThat(Instant.parse(session.get("startedAt").asString()))
                .as("the file's own date comes before the stated one")
                .isEqualTo(LocalDateTime.parse("2021-05-05T10:20:30")
                        .atZone(ZoneId.systemDefault())
                        .toInstant());
        assertThat(samples(importer, id, 0).channel(0)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
        assertThat(samples(importer, id, 0).timeSeconds(7)).isEqualTo(1.75);
        assertThat(samples(importer, id, 1).channel(0)).containsExactly(70, 71);
        assertThat(log(id).events(MarkersImported.class))
                .containsExactly(new MarkersImported(List.of(new Marker("開眼", 1.5, 0.25))));
        assertThat(clinician.download("/imports/" + id + "/file")).isEqualTo(EdfFile.twoRates());

        Document page = clinician.open("/imports/" + id).page();
        assertThat(page.select("#imported-by").text()).startsWith("Test North imported");
        assertThat(page.select("#file").text()).contains(Importer.FILE_NAME, "2021-05-05 10:20:30");
        assertThat(page.select("#channels tbody tr").eachText()).containsExactly("Cz uV 4 Hz 8", "Pulse bpm 1 Hz 2");
        assertThat(page.select("#events tbody tr").eachText()).containsExactly("開眼 1 1.5 s");
        assertThat(page.select(".traces p").eachText()).containsExactly("Cz 0 to 7 uV", "Pulse 70 to 71 bpm");
        assertThat(clinician
                        .open(importer.patient())
                        .page()
                        .select("#sessions .badge")
                        .eachText())
                .containsExactly("Care", "Imported", "All received");
        assertThat(trail(importer))
                .containsSubsequence(
                        "IMPORT_UPLOADED",
                        "ENTRIES_RECEIVED",
                        "IMPORT_FINISHED",
                        "RECORDING_DOWNLOADED",
                        "RECORDING_READ")
                .doesNotContain("Taro", "山田", "開眼");
    }

    @Test
    void importAndSyncLeaveTheSameState() throws Exception {
        Importer importer = Importer.forNew();
        String imported = importer.imported(EdfFile.twoRates(), "");
        Bedside home = new Bedside(clinic.north);
        UUID synced = UUID.randomUUID();
        List<LogEntry> entries = entries(imported).stream()
                .map(entry -> Json.read(Json.write(entry).replace(imported, synced.toString()), LogEntry.class))
                .toList();
        for (Sha256 blob :
                entries.stream().flatMap(entry -> entry.blobs().stream()).toList()) {
            home.put(clinic.part(RawData.class).find(importer.patientId(), blob).orElseThrow());
        }
        assertThat(home.deliver(entries)).containsOnly(Delivery.Status.STORED);

        assertThat(state(importer.patientId(), imported))
                .hasSizeGreaterThan(10)
                .isEqualTo(state(UUID.fromString(World.last(home.patient)), synced.toString()));
        assertThat(clinician.open("/sessions/" + synced).text())
                .as("a home cannot pass its session off as a clinician's import")
                .contains("The home sent this")
                .doesNotContain("Test North imported");
    }

    @Test
    void aLongWideTableIsSpreadOverChunksAndEntriesAndCanBeBrowsed() throws Exception {
        Importer importer = Importer.forNew();
        int rows = 3000;
        int columns = 100;
        String names =
                IntStream.range(0, columns).mapToObj(i -> "脳".repeat(200) + i).collect(Collectors.joining("\t"));
        byte[] file = IntStream.range(0, rows)
                .mapToObj(i -> (i + "\t").repeat(columns) + (i % 2 == 0 ? "" : "an event of kind " + i % 4) + "\n")
                .collect(Collectors.joining("", names + "\tmarker\n", ""))
                .getBytes(UTF_8);
        String id = importer.imported(file, DAY + "&rate=100");

        assertThat(log(id).events(SamplesImported.class).get(0).stretches()).hasSize(2);
        assertThat(samples(importer, id, 0).channel(columns - 1))
                .containsExactly(IntStream.range(0, rows).asDoubleStream().toArray());
        Document page = clinician
                .open("/sessions/" + id + "?from=20&seconds=10&channel=99")
                .page();
        assertThat(page.select("#channels tbody tr")).hasSize(columns);
        assertThat(page.select("#events tbody td:nth-child(2)").eachText()).containsExactly("750", "750");
        assertThat(page.select(".traces small").eachText()).hasSize(4).containsOnly("2000 to 2999");
        assertThat(page.select("#recording-waves").text()).contains("too many events");
        assertThat(page.select("#file").text()).contains("as entered on import 2025-03-04");
        clinician.open("/sessions/" + id + "?from=1e300&seconds=-1&channel=-5");
    }

    @Test
    void theSameFileEntersARecordOnce() throws Exception {
        Importer importer = Importer.forNew();
        List<String> ids = Clinic.race(
                3, () -> importer.send(table(50), DAY).json().get("id").asString());
        assertThat(ids)
                .containsOnly(importer.outcome(ids.get(0)).get("sessionId").asString());
        List<String> before = state(importer.patientId(), ids.get(0));

        assertThat(importer.send(table(50), "day=2020-01-01").status()).isEqualTo(200);
        assertThat(clinician
                        .postFile(importer.patient() + "/imports", "file", table(50))
                        .text())
                .contains("imported before");
        assertThat(state(importer.patientId(), ids.get(0))).isEqualTo(before);
    }

    @Test
    void aBadFileGetsItsCauseAndLeavesNothing() throws Exception {
        Importer importer = Importer.forNew();
        importer.send(new byte[0], DAY).assertProblem(400);
        importer.send(table(20), DAY + "&rate=0").assertProblem(400);
        importer.send(table(20), "day=2199-01-01").assertProblem(400);

        for (byte[] file : List.of(
                new byte[] {0, 1, 2}, Arrays.copyOf(EdfFile.twoRates(), 300), "Taro,b\n1,2\n3,4\n".getBytes(UTF_8))) {
            JsonNode outcome = importer.outcome(importer.begin(file, DAY));
            assertThat(outcome.get("fault").asString()).isEqualTo("UNREADABLE");
            assertThat(outcome.get("cause").asString())
                    .hasLineCount(1)
                    .matches("The file cannot be read: .{10,}")
                    .doesNotContain("scratch", "--rate");
        }
        String id = importer.begin(table(20), "");
        assertThat(importer.outcome(id).get("fault").asString()).isEqualTo("NO_DATE");
        assertThat(clinician.open("/imports/" + id).text()).contains("no possible date");
        assertThat(clinician.open(importer.patient()).page().select("#imports li"))
                .hasSize(4);
        assertThat(trail(importer)).contains("IMPORT_FAILED").doesNotContain("Taro");
        assertNothingOf(importer);

        assertThat(importer.imported(table(20), DAY)).isEqualTo(id);
    }

    @Test
    void tooLargeAFileIsRefusedBeforeItIsSent() throws Exception {
        Importer importer = Importer.forNew();
        assertThat(clinician.statusOfHeadersAlone(
                        "POST /api/v1" + importer.patient() + "/imports",
                        "Authorization: Bearer " + clinic.north.apiToken(),
                        "Content-Length: " + ((512 << 20) + 1)))
                .isEqualTo(413);
    }

    @Test
    void anImportNeedsAConsentThatReachesItsRecording() throws Exception {
        Importer importer = Importer.forNew(CARE_SHARING);
        assertThat(importer.send(table(20), DAY).json().get("detail").asString())
                .contains("needs consent");
        assertThat(clinician.open(importer.patient()).page().select("#import-form"))
                .isEmpty();

        importer.desk().sign(ConsentDesk.CARE, CARE_SHARING, RAW_SIGNALS);
        worker.stop();
        String id = importer.begin(table(20), DAY);
        importer.desk().withdraw(ConsentDesk.CARE, false, RAW_SIGNALS);
        worker.start();
        assertThat(importer.outcome(id).get("fault").asString()).isEqualTo("NO_CONSENT");

        importer.desk().sign(ConsentDesk.CARE, CARE_SHARING, RAW_SIGNALS);
        assertThat(importer.outcome(importer.begin(table(20), DAY)).get("fault").asString())
                .isEqualTo("NOT_COVERED");
        assertNothingOf(importer);

        clinician.submit(importer.patient() + "/closing", "closure", "CARE_ENDED");
        assertThat(importer.send(table(20), DAY).json().get("detail").asString())
                .contains("closed");
    }

    @Test
    void erasureTakesTheFileAndTheSamplesThenTheSessionAndWhatWasOnItsWay() throws Exception {
        Importer importer = Importer.forNew();
        String id = importer.imported(table(20), DAY);
        worker.stop();
        String waiting = importer.begin(table(30), DAY);

        importer.desk().withdraw(ConsentDesk.CARE, true, RAW_SIGNALS);
        assertThat(clinician.get("/imports/" + id + "/file").status()).isEqualTo(404);
        Document page = clinician.open("/sessions/" + id).page();
        assertThat(page.select("#recording-waves, #original")).isEmpty();
        assertThat(page.select("#channels tbody tr")).hasSize(2);
        erase(importer);
        assertThat(blobFiles(importer)).isEmpty();
        clinic.north.api("/api/v1/imports/" + waiting).assertProblem(404);

        importer.desk().withdraw(ConsentDesk.CARE, true, CARE_SHARING);
        clinic.north.api("/api/v1/imports/" + id).assertProblem(404);
        erase(importer);
        assertNothingOf(importer);
    }

    @Test
    void anImportGoesWithItsPatientAndOneOnItsWayEndsAtATransfer() throws Exception {
        Importer importer = Importer.forNew();
        String id = importer.imported(table(20), DAY);
        List<Path> blobs = blobFiles(importer);
        worker.stop();
        String waiting = importer.begin(table(30), DAY);
        clinician.submit(importer.patient() + "/transfer", "siteId", clinic.south.siteId(), "reason", "Moved");
        worker.start();

        Importer south = new Importer(clinic.south, importer.patient());
        assertThat(south.outcome(waiting).get("fault").asString()).isEqualTo("OUT_OF_SCOPE");
        assertThat(blobFiles(importer)).isEqualTo(blobs);
        assertThat(clinic.south.client().download("/imports/" + id + "/file")).isEqualTo(table(20));
        for (String path :
                List.of("/imports/" + id, "/imports/" + id + "/file", "/imports/" + waiting, "/sessions/" + id)) {
            clinic.north.api("/api/v1" + path).assertProblem(404);
        }
    }

    @Test
    void noImportReachesResearchAndNoHomeAddsToOne() throws Exception {
        Research study = new Research();
        Bedside home = study.enrol(new Bedside(clinic.north), Research.ALL);
        Script ofStudy = home.studySession().end();
        home.upload(ofStudy);
        String id = new Importer(clinic.north, home.patient)
                .imported(table(20), "day=" + LocalDate.now(ZoneId.systemDefault()));
        SessionStarted start = (SessionStarted) ofStudy.entries.get(0).event();
        home.upload(new Script(Instant.now(), Source.Kind.IMPORT, start.study()).end());

        assertThat(study.researcher
                        .api("/api/v1/sessions", study.researcherToken)
                        .json()
                        .get("items")
                        .findValuesAsString("id"))
                .containsExactly(ofStudy.id.toString());
        study.auditor.api("/api/v1/sessions/" + id, study.auditorToken).assertProblem(404);
        assertThat(home.deliver(List.of(LogEntry.of(UUID.fromString(id), 99, Instant.now(), 0, new ImportFinished()))))
                .containsExactly(Delivery.Status.REFUSED);
    }

    @Test
    void anImportThatBreaksAtItsLastStepLeavesNoSession() throws Exception {
        Importer importer = Importer.forNew();
        String id;
        try (Connection blocker = clinic.part(DataSource.class).getConnection();
                Statement statement = blocker.createStatement()) {
            blocker.setAutoCommit(false);
            statement.execute("lock table log_entry in share mode");
            id = importer.begin(table(20), DAY);
            String waiters = "from pg_locks where relation = 'log_entry'::regclass and not granted";
            Importer.await(() -> clinic.database
                            .sql("select count(*) " + waiters)
                            .query(Long.class)
                            .single()
                    > 0);

            assertThat(blobFiles(importer)).hasSize(2);
            assertThat(importer.status(id).get("state").asString()).isEqualTo("READING");
            assertThat(clinician.open("/imports/" + id).page().select("#import-progress progress"))
                    .hasSize(1);
            clinic.north.api("/api/v1/sessions/" + id).assertProblem(404);
            statement.execute("select pg_cancel_backend(pid) " + waiters);
            blocker.rollback();
        }

        assertThat(importer.outcome(id).get("fault").asString()).isEqualTo("SERVER");
        assertNothingOf(importer);
    }

    @Test
    void whatADeadServerHeldIsTakenUpIfItCanBeAndElseClearedAway() throws Exception {
        Importer importer = Importer.forNew();
        Importer unlucky = Importer.forNew();
        worker.stop();
        String alive = heldByAnotherServer(importer.begin(table(30), DAY), "touched_at = now() + interval '1 hour'");
        String lapsed = "touched_at = now() - interval '2 minutes'";
        String halfRead = heldByAnotherServer(importer.begin(table(20), DAY), lapsed + ", attempts = 1");
        String halfStored = heldByAnotherServer(unlucky.begin(table(20), DAY), lapsed + ", pieces = null");
        String deadly = heldByAnotherServer(unlucky.begin(table(30), DAY), lapsed + ", attempts = 3");
        worker.start();

        assertThat(importer.outcome(halfRead).get("state").asString()).isEqualTo("DONE");
        assertThat(unlucky.outcome(halfStored).get("fault").asString()).isEqualTo("INTERRUPTED");
        assertThat(unlucky.outcome(deadly).get("fault").asString()).isEqualTo("INTERRUPTED");
        assertNothingOf(unlucky);
        assertThat(importer.status(alive).get("state").asString()).isEqualTo("READING");
    }

    private String heldByAnotherServer(String id, String changes) {
        clinic.database
                .sql("update recording_import set turn = gen_random_uuid(), " + changes + " where id = ?::uuid")
                .param(id)
                .update();
        return id;
    }

    private void erase(Importer importer) throws Exception {
        clinician.submit(importer.patient() + "/data-erasure", "password", Clinic.PASSWORD);
    }

    private void assertNothingOf(Importer importer) throws IOException {
        assertThat(state(importer.patientId(), "none")).isEmpty();
        assertThat(blobFiles(importer)).isEmpty();
        assertThat(clinic.folder.resolve("scratch")).isEmptyDirectory();
    }

    /** Every row of the patient's sessions and raw data, but for whose they are, who brought them, and when. */
    private List<String> state(UUID patientId, String sessionId) {
        return clinic.database
                .sql("""
                        select replace((stored - '{patient_id, device_id, imported_by, received_at, first_received_at,
                                                   last_received_at, active_arrived_at}'::text[])::text, :session, '')
                        from (select to_jsonb(s) from bedside_session s where patient_id = :patient
                              union all select to_jsonb(e) from log_entry e where patient_id = :patient
                              union all select to_jsonb(b) from raw_blob b where patient_id = :patient) as all_rows (stored)
                        order by 1""")
                .param("patient", patientId)
                .param("session", sessionId)
                .query(String.class)
                .list();
    }

    private List<Path> blobFiles(Importer importer) throws IOException {
        Path folder = clinic.folder.resolve("raw").resolve(importer.patientId().toString());
        try (Stream<Path> files = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private String trail(Importer importer) {
        return clinic.database
                .sql("""
                        select string_agg(e::text || coalesce(d::text, ''), ' ' order by sequence)
                        from audit_entry e left join audit_detail d using (sequence) where ? = any (patient_ids)""")
                .param(importer.patientId())
                .query(String.class)
                .single();
    }

    private List<LogEntry> entries(String id) throws Exception {
        return List.of(
                Json.read(clinic.north.api("/api/v1/sessions/" + id).json().get("entries"), LogEntry[].class));
    }

    private Transcript log(String id) throws Exception {
        return Transcript.of(entries(id));
    }

    private Samples samples(Importer importer, String id, int track) throws Exception {
        return Samples.concat(log(id).events(SamplesImported.class).stream()
                .filter(event -> event.track() == track)
                .flatMap(event -> event.blobs().stream())
                .map(chunk -> clinic.part(RawData.class)
                        .find(importer.patientId(), chunk)
                        .orElseThrow())
                .map(SampleChunk::decode)
                .toList());
    }
}
