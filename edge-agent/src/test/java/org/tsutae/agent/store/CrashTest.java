package org.tsutae.agent.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SignalEvent.SamplesRecorded;
import org.tsutae.sessionlog.WordEvent.GroupsClosed;

class CrashTest {
    private static final UUID SESSION = new UUID(0, 1);

    /** Records in a process of its own, and prints each entry once it has been told that the entry is safe. */
    static final class Recorder {
        private Recorder() {}

        public static void main(String[] args) {
            try (AgentFolder folder = AgentFolder.open(Path.of(args[0]))) {
                for (int i = 0; i < 20_000; i++) {
                    Sha256 chunk = folder.blobs()
                            .put(ByteBuffer.allocate(4096).putInt(i).array());
                    System.out.println(folder.log()
                            .append(SESSION, Instant.EPOCH, i, List.of(new SamplesRecorded(chunk), new GroupsClosed()))
                            .get(0)
                            .id());
                }
            }
        }
    }

    @Test
    void aKilledAgentLosesNothingThatItHadSavedAndLeavesNoLock(@TempDir Path path)
            throws IOException, InterruptedException {
        Process recorder = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Recorder.class.getName(),
                        path.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<UUID> saved;
        try (BufferedReader out = recorder.inputReader(StandardCharsets.UTF_8)) {
            try {
                assertThat(out.readLine()).isNotNull();
                assertThatThrownBy(() -> AgentFolder.open(path)).hasMessageStartingWith("another agent");
                saved = out.lines().limit(50).map(UUID::fromString).toList();
            } finally {
                recorder.destroyForcibly().waitFor();
            }
        }

        try (AgentFolder folder = AgentFolder.open(path)) {
            List<LogEntry> entries = folder.log().session(SESSION);
            assertThat(saved).hasSize(50);
            assertThat(entries).extracting(LogEntry::id).containsAll(saved);
            assertThat(entries.size()).isEven();
            assertThat(folder.outbox().waiting()).isEqualTo(entries.size() / 2 * 3);
            assertThat(entries)
                    .flatMap(LogEntry::blobs)
                    .allSatisfy(chunk -> assertThat(folder.blobs().get(chunk)).hasSize(4096));
        }
    }
}
