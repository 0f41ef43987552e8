package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged programs are backed up while they run, lost, and restored into empty folders. */
@Tag("thorough")
class BackupTest {
    @Test
    void aRestoredServerGetsBackWhatItLacksFromARestoredAgent(@TempDir Path folder) throws IOException {
        Path serverBackup = folder.resolve("server-backup");
        Path agentBackup = folder.resolve("agent-backup");
        try (ServerProcess server = new ServerProcess(folder.resolve("server"), new ProcessBuilder());
                ScriptedHome home = new ScriptedHome(folder.resolve("agent"), List.of())) {
            ScriptedClinic clinic = server.found();
            String patient = clinic.addPatient();
            home.pair(clinic.pairingLink(patient));
            home.getAnswer();
            home.awaitSync("UP_TO_DATE");
            Program.server("server", "backup", "--dir", server.folder.toString(), "--to", serverBackup.toString())
                    .succeeds();
            home.getAnswer();
            home.endSession();
            home.getAnswer();
            home.endSession();
            home.awaitSync("UP_TO_DATE");
            Program.agent("agent", "backup", "--dir", home.folder.toString(), "--to", agentBackup.toString())
                    .succeeds();
            home.kill();
            server.current().stop();

            fails(
                    Program.server(
                            "server", "restore", "--from", serverBackup.toString(), "--dir", server.folder.toString()),
                    "not empty");
            fails(
                    Program.server(
                            "server",
                            "restore",
                            "--from",
                            agentBackup.toString(),
                            "--dir",
                            folder.resolve("other").toString()),
                    "not a backup of the server");
            fails(
                    Program.agent(
                            "agent", "restore", "--from", agentBackup.toString(), "--dir", home.folder.toString()),
                    "not empty");
            server.folder = folder.resolve("restored-server");
            home.folder = folder.resolve("restored-agent");
            assertThat(Program.server(
                                    "server",
                                    "restore",
                                    "--from",
                                    serverBackup.toString(),
                                    "--dir",
                                    server.folder.toString())
                            .succeeds())
                    .contains("is intact");
            Program.agent("agent", "restore", "--from", agentBackup.toString(), "--dir", home.folder.toString())
                    .succeeds();
            assertThat(server.start()).as("a link for a first administrator").isEmpty();
            assertThat(Arrivals.sessions(clinic, patient)).hasSize(1);
            home.start(0);
            home.getAnswer();

            Arrivals.assertOnceAndWhole(clinic, patient, home, () -> HomeFolder.entryIds(home.folder));
            Arrivals.assertAuditChainWhole(new ProcessBuilder(), "--dir", server.folder.toString());
        }

        try (Stream<Path> files = Files.walk(serverBackup)) {
            Path table = files.filter(file -> file.getFileName().toString().startsWith("log_entry."))
                    .findFirst()
                    .orElseThrow();
            Files.write(table, Arrays.copyOf(Files.readAllBytes(table), 500));
        }
        String half = folder.resolve("half-restored").toString();
        fails(Program.server("server", "restore", "--from", serverBackup.toString(), "--dir", half), "log_entry");
        fails(Program.server("server", "--dir", half, "--port", String.valueOf(FreePorts.run(1))), "restore");
    }

    private static void fails(Program command, String cause) {
        try (command) {
            assertThat(command.awaitExit()).as(command.log()).isEqualTo(2);
            assertThat(command.err()).contains(cause).doesNotContain("\tat ");
        }
    }
}
