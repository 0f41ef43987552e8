package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The agent's jar alone, copied out of the checkout, in a locale that knows only ASCII. */
class PackagedCommandsTest {
    @TempDir
    static Path elsewhere;

    private static Path jar;

    private record Run(int status, String out, String err) {}

    @BeforeAll
    static void install() throws IOException {
        jar = Files.copy(
                Checkout.AGENT_JAR,
                Files.createDirectory(elsewhere.resolve("my programs")).resolve("agent.jar"));
    }

    @Test
    void explainsItself() {
        assertThat(succeed("--help")).contains("Usage: tsutae");
        assertThat(succeed("--version")).containsPattern("^Tsutae \\d+\\.\\d+");
    }

    @Test
    void refusesABadOptionInOneLine() {
        assertRefused(run("--no-such-option"), "--no-such-option");
    }

    private static void assertRefused(Run run, String cause) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(cause);
    }

    private static String succeed(String... arguments) {
        Run run = run(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return run.out();
    }

    private static Run run(String... arguments) {
        try (Program program = Program.start(jar, elsewhere, Map.of("LANG", "C", "LC_ALL", "C"), arguments)) {
            return new Run(program.awaitExit(), program.out(), program.err());
        }
    }
}
