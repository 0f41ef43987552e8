package org.tsutae;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Finds real recordings, which are not part of the project. */
public final class SharedData {
    private SharedData() {}

    /** Skips the test where the file is absent. */
    public static Path file(String name) {
        String folder = System.getenv("TSUTAE_DATA");
        Path root = folder != null
                ? Path.of(folder)
                : Path.of(System.getProperty("tsutae.checkout", "."), "../shared/data");
        Path file = root.resolve(name);
        assumeTrue(Files.exists(file), "Set TSUTAE_DATA to a folder that holds " + name);
        return file;
    }

    public static JsonNode json(String name) {
        return JsonMapper.shared().readTree(file(name));
    }
}
