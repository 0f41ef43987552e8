package org.tsutae.agent.commands;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds real recordings, which are not part of the project. */
final class SharedData {
    private SharedData() {}

    /** Skips the test where the file is absent. */
    static Path file(String name) {
        Path file = Path.of(System.getProperty("tsutae.checkout", "."))
                .resolve(System.getenv().getOrDefault("TSUTAE_DATA", "../shared/data"))
                .resolve(name);
        assumeTrue(Files.exists(file), "Set TSUTAE_DATA to a folder that holds " + name);
        return file;
    }
}
