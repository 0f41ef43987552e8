package org.tsutae.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import tools.jackson.databind.JsonNode;

/** The file that says what a backup holds. It is written last, so a backup that has one is whole. */
public final class BackupManifests {
    public static final String FILE = "backup.json";

    private static final int MAX_BYTES = 1 << 20;

    private BackupManifests() {}

    public static void write(Path backup, Record manifest) throws IOException {
        DurableFiles.write(backup.resolve(FILE), Json.write(manifest));
    }

    /** Throws, naming the cause, unless that is this program's backup, in a version that it can read. */
    public static <T extends Record> T read(Path backup, String program, int version, Class<T> type)
            throws IOException {
        Path file = backup.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            throw new IOException(backup + " is no backup, or one that did not finish: it has no " + FILE);
        } else if (Files.size(file) > MAX_BYTES) {
            throw new IOException(file + " is damaged: it is over " + MAX_BYTES + " bytes long");
        }
        try {
            JsonNode tree = Json.read(Files.readAllBytes(file), JsonNode.class);
            if (!tree.path("program").asString("").equals(program)) {
                throw new IOException(backup + " is not a backup of the " + program);
            } else if (tree.path("version").asInt(0) > version) {
                throw new IOException(backup + " needs a newer Tsutae");
            }
            return Json.read(tree, type);
        } catch (ProtocolException e) {
            throw new IOException(file + " is damaged: " + e.getMessage(), e);
        }
    }
}
