package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.access.Role;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The database's superuser attacks the trail. Each test puts it back as it was. */
class AuditTrailTest {
    private static final Clinic CLINIC = Clinic.shared();
    private static final String VERIFICATION = "/api/v1/audit/verification";

    private static Client auditor;
    private static String token;

    @TempDir
    Path folder;

    private Path checkpoint;
    private long last;

    @BeforeAll
    static void anAuditorAndSomeHistory() throws Exception {
        auditor = CLINIC.staff(Role.AUDITOR, "trail-auditor");
        token = Clinic.apiToken(auditor);
        CLINIC.north.addPatient("Test audited");
    }

    @BeforeEach
    void keepACheckpointAndACopy() throws Exception {
        checkpoint = Files.writeString(
                folder.resolve("kept.json"),
                auditor.post("/audit/checkpoint").response().body());
        sql("create table entry_copy as table audit_entry; create table detail_copy as table audit_detail");
        last = CLINIC.database
                .sql("select max(sequence) from entry_copy")
                .query(Long.class)
                .single();
    }

    @AfterEach
    void putItBack() throws Exception {
        // What was added since stays only if it follows the true chain.
        unguarded("""
                delete from audit_entry where sequence <= (select max(sequence) from entry_copy)
                  or not exists (select from audit_entry where previous_hash = (select hash from entry_copy order by sequence desc limit 1));
                insert into audit_entry table entry_copy; delete from audit_detail; insert into audit_detail table detail_copy; drop table entry_copy, detail_copy""");
        assertThat(faults()).isEmpty();
    }

    @Test
    void anIntactTrailIsCountedByPageApiAndCommand() throws Exception {
        Run run = Run.of("audit", "verify", "--dir", CLINIC.folder, "--checkpoint", checkpoint, "--json");
        assertThat(run.json().get("entries").asLong()).isEqualTo(last);
        JsonNode verification = auditor.api(VERIFICATION, token).json();
        assertThat(verification.get("intact").asBoolean()).isTrue();
        assertThat(verification.get("entries").asLong()).isEqualTo(last);
        assertThat(auditor.postFile("/audit/verification", "checkpoint", Files.readAllBytes(checkpoint))
                        .text())
                .contains("is intact", "that your checkpoint saw");
        auditor.postFile("/audit/verification", "checkpoint", new byte[] {'x'}).assertRefused("not a checkpoint");

        Files.writeString(
                checkpoint,
                Run.of("audit", "checkpoint", "--dir", CLINIC.folder).out(),
                StandardCharsets.UTF_16);
        assertThat(auditor.call("POST", VERIFICATION, token, Files.readAllBytes(checkpoint))
                        .json()
                        .get("intact")
                        .asBoolean())
                .isTrue();
        Run.of("audit", "verify", "--dir", folder).assertRefused("no audit key");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update audit_entry set action = 'X'",
                "delete from audit_entry",
                "truncate audit_entry",
                "update audit_detail set detail = ''"
            })
    void theDatabaseRefuses(String change) {
        assertThatThrownBy(() -> sql(change)).hasMessageContaining("append-only");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "update audit_entry set action = 'SIGNED_OUT' where sequence = 2 | ALTERED",
                "update audit_entry set at = at - interval '1 microsecond' where sequence = 3 | ALTERED",
                "update audit_entry set patient_ids = '{}' where action = 'PATIENT_ADDED' | ALTERED",
                "update audit_detail set detail = replace(detail, 'audited', 'another') | DETAIL_ALTERED",
                "delete from audit_detail | DETAIL_ALTERED",
                "delete from audit_entry where sequence = 4 | BROKEN_LINK",
                "delete from audit_entry where sequence = 1 | BROKEN_LINK",
                "delete from audit_entry where sequence = (select max(sequence) from audit_entry) | CHECKPOINT_CONTRADICTED",
                "truncate audit_entry | CHECKPOINT_CONTRADICTED"
            })
    void aChangeMadeWithTheGuardOffIsNoticedAndStaysNoticed(String change, String fault) throws Exception {
        unguarded(change);
        assertThat(faults()).contains(fault);
        assertThat(faults()).as("after more has been written").contains(fault);
        auditor.post("/audit/checkpoint").assertRefused("not intact");
    }

    @Test
    void aChainRewrittenWithEveryHashRightIsNoticed() throws Exception {
        unguarded("update audit_entry set actor_kind = 'ANONYMOUS' where sequence = 2");
        rehash();
        assertThat(faults()).containsOnly("CHECKPOINT_CONTRADICTED");
        assertThat(auditor.open("/audit/verification").text()).contains("not intact", "cut or rewritten");

        // Whoever also holds the server's folder can make it forget. A checkpoint kept elsewhere still knows.
        Path forgetful = Files.createDirectories(folder.resolve("server/audit")).getParent();
        Files.copy(CLINIC.folder.resolve("audit/key.json"), forgetful.resolve("audit/key.json"));
        Map<String, String> signIn = Map.of(
                "TSUTAE_DB_USER",
                "tsutae",
                "TSUTAE_DB_PASSWORD",
                Files.readString(CLINIC.folder.resolve("postgres/password")));
        assertThat(Run.with(signIn, "audit", "verify", "--dir", forgetful, "--jdbc-url", CLINIC.jdbcUrl)
                        .status())
                .isZero();
        Run run = Run.with(
                signIn,
                "audit",
                "verify",
                "--dir",
                forgetful,
                "--jdbc-url",
                CLINIC.jdbcUrl,
                "--checkpoint",
                checkpoint);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("NOT INTACT", "cut or rewritten");
    }

    @Test
    void aForgedCheckpointIsNoticed() throws Exception {
        ObjectNode forged =
                Json.read(Files.readString(checkpoint), ObjectNode.class).put("entries", 1);
        assertThat(auditor.call("POST", VERIFICATION, token, Json.write(forged).getBytes(StandardCharsets.UTF_8))
                        .response()
                        .body())
                .contains("CHECKPOINT_NOT_OURS");
    }

    @Test
    void writersAtTheSameTimeMakeOneChain() throws Exception {
        assertThat(Clinic.race(16, () -> CLINIC.north.api("/api/v1/patients").status()))
                .containsOnly(200);
        assertThat(auditor.api(VERIFICATION, token).json().get("entries").asLong())
                .isEqualTo(last + 16);
    }

    /** By the recipe in the manual, and with none of the server's code. */
    private static void rehash() throws Exception {
        String previous = "0".repeat(64);
        List<Map<String, Object>> rows = CLINIC.database
                .sql("select *, array_to_string(patient_ids, ',') as patients from audit_entry order by sequence")
                .query()
                .listOfRows();
        List<Object[]> hashes = new ArrayList<>();
        for (Map<String, Object> row : rows) {
            row.put("previous_hash", previous);
            row.put("at", ((Timestamp) row.get("at")).toInstant());
            String text = Stream.of(
                            "sequence",
                            "version",
                            "at",
                            "actor_kind",
                            "actor_id",
                            "action",
                            "subject_id",
                            "patients",
                            "study_id",
                            "changes",
                            "detail_hash",
                            "previous_hash")
                    .map(row::get)
                    .map(field -> field == null
                            ? "-"
                            : field.toString().getBytes(StandardCharsets.UTF_8).length + ":" + field)
                    .collect(Collectors.joining());
            String hash = Sha256.of(text.getBytes(StandardCharsets.UTF_8)).hex();
            hashes.add(new Object[] {row.get("sequence"), previous, hash});
            previous = hash;
        }
        unguarded("update audit_entry set previous_hash = p, hash = h from (values "
                + hashes.stream().map("(%d, '%s', '%s')"::formatted).collect(Collectors.joining(","))
                + ") as forged (s, p, h) where sequence = s");
    }

    private static List<String> faults() throws Exception {
        JsonNode verification = auditor.api(VERIFICATION, token).json();
        List<String> kinds = verification
                .get("faults")
                .valueStream()
                .map(fault -> fault.get("kind").asString())
                .toList();
        assertThat(verification.get("intact").asBoolean()).isEqualTo(kinds.isEmpty());
        return kinds;
    }

    private static void unguarded(String statements) {
        sql("begin; set local session_replication_role = replica; " + statements + "; commit");
    }

    private static void sql(String statements) {
        CLINIC.database.sql(statements).update();
    }
}
