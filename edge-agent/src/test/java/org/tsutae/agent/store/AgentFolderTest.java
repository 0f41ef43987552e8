package org.tsutae.agent.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SignalEvent.SamplesRecorded;

class AgentFolderTest {
    @TempDir
    Path temp;

    @Test
    void keepsEverythingWhenReopenedUnderAnOddName() {
        Path path = temp.resolve("my files").resolve("a?mode=memory&b #1 100%25 'x';${y}");
        UUID session = UUID.randomUUID();
        UUID agentId;
        Sha256 chunk;
        List<LogEntry> written;
        try (AgentFolder folder = AgentFolder.open(path)) {
            agentId = folder.agentId();
            chunk = folder.blobs().put(new byte[] {1, 2, 3});
            written = folder.log()
                    .append(
                            session,
                            Instant.parse("2026-01-02T03:04:05.123456789Z"),
                            7,
                            List.of(new SamplesRecorded(chunk)));
            folder.settings().put("language", "en");
            folder.settings().put("language", "日本語");
        }
        try (AgentFolder folder = AgentFolder.open(path)) {
            assertThat(folder.path().resolve("agent.db")).isNotEmptyFile();
            assertThat(folder.agentId()).isEqualTo(agentId);
            assertThat(folder.log().session(session)).isEqualTo(written);
            assertThat(folder.log().last(SamplesRecorded.class)).contains(written.get(0));
            assertThat(folder.blobs().get(chunk)).containsExactly(1, 2, 3);
            assertThat(folder.outbox().waiting()).isEqualTo(2);
            assertThat(folder.settings().get("language")).contains("日本語");
            assertThat(folder.settings().get("other")).isEmpty();
        }
    }

    @Test
    void isPrivateToItsOwner() throws IOException {
        assumeTrue(temp.getFileSystem().supportedFileAttributeViews().contains("posix"));
        try (AgentFolder folder = AgentFolder.open(temp.resolve("new"))) {
            assertThat(permissions(folder.path())).isEqualTo("rwx------");
            assertThat(permissions(folder.path().resolve("blobs"))).isEqualTo("rwx------");
            assertThat(permissions(folder.path().resolve("agent.db"))).isEqualTo("rw-------");
            assertThat(permissions(folder.path().resolve("agent.db-wal"))).isEqualTo("rw-------");
        }
    }

    @Test
    void refusesASecondAgentUntilTheFirstCloses() {
        try (AgentFolder first = AgentFolder.open(temp)) {
            assertThatThrownBy(() -> AgentFolder.open(temp.resolve(".")))
                    .isInstanceOf(StoreException.class)
                    .hasMessageStartingWith("another agent is already using");
            first.settings().put("still", "mine");
        }
        try (AgentFolder second = AgentFolder.open(temp)) {
            assertThat(second.settings().get("still")).contains("mine");
        }
    }

    @Test
    void leavesAFolderFromANewerReleaseUntouched() throws IOException {
        try (AgentFolder folder = AgentFolder.open(temp)) {
            folder.database().update("""
                    INSERT INTO flyway_schema_history
                        (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)
                    VALUES (999, '999', 'later', 'SQL', 'V999__later.sql', 1, '', 1, 1)""");
        }
        byte[] before = Files.readAllBytes(temp.resolve("agent.db"));
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(() -> AgentFolder.open(temp))
                    .isInstanceOf(StoreException.class)
                    .hasMessageContaining("newer release");
        }
        assertThat(temp.resolve("agent.db")).hasBinaryContent(before);
    }

    @Test
    void leavesADamagedDatabaseUntouched() throws IOException {
        String junk = "not a database ".repeat(100);
        Files.writeString(temp.resolve("agent.db"), junk);
        assertThatThrownBy(() -> AgentFolder.open(temp))
                .isInstanceOf(StoreException.class)
                .hasMessageContaining("not a database")
                .hasMessageNotContaining("\n");
        assertThat(temp.resolve("agent.db")).content(StandardCharsets.UTF_8).isEqualTo(junk);
    }

    @Test
    void saysWhenThePathIsAFile() throws IOException {
        Path file = Files.createFile(temp.resolve("notes.txt"));
        assertThatThrownBy(() -> AgentFolder.open(file)).hasMessageEndingWith("notes.txt is not a folder");
    }

    private static String permissions(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
