package org.tsutae.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real recordings, which are not ours to ship. */
final class SharedData {
    private SharedData() {}

    /** A file or folder among them. The test is skipped if it is absent. */
    static Path find(String name) {
        Path path = Checkout.ROOT
                .resolve(System.getenv().getOrDefault("TSUTAE_DATA", "../shared/data"))
                .resolve(name)
                .normalize();
        assumeTrue(Files.exists(path), () -> path + " is absent; TSUTAE_DATA names the folder of real recordings");
        return path;
    }
}
