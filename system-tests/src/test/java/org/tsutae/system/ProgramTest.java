package org.tsutae.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no SIGTERM")
class ProgramTest {
    @TempDir
    Path folder;

    private Path jar;

    /** Starts a child that would outlive it. */
    public static final class Parent {
        private Parent() {}

        public static void main(String[] args) throws IOException, InterruptedException {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("tidied up")));
            Process child = new ProcessBuilder("sleep", "300").start();
            System.out.println("child " + child.pid());
            child.waitFor();
        }
    }

    @BeforeEach
    void packageTheParent() throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Parent.class.getName());
        String file = Parent.class.getName().replace('.', '/') + ".class";
        jar = folder.resolve("parent.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                InputStream compiled = Parent.class.getResourceAsStream("/" + file)) {
            out.putNextEntry(new JarEntry(file));
            compiled.transferTo(out);
        }
    }

    @Test
    void stoppingLetsTheProgramTidyUp() {
        try (Program program = Program.start(jar, folder, Map.of())) {
            program.awaitLine("child");
            program.stop();
            assertThatThrownBy(() -> program.awaitLine("ready"))
                    .hasMessageContainingAll("before a line with ready", "tidied up");
        }
    }

    @Test
    void aKilledProgramsChildLivesUntilClosing() {
        ProcessHandle child;
        try (Program program = Program.start(jar, folder, Map.of())) {
            child = ProcessHandle.of(
                            Long.parseLong(program.awaitLine("child (\\d+)").group(1)))
                    .orElseThrow();
            program.kill();
            assertThat(program.out()).doesNotContain("tidied up");
            assertThat(child.isAlive()).isTrue();
        }
        assertThat(child.onExit()).succeedsWithin(Duration.ofMinutes(1));
    }
}
