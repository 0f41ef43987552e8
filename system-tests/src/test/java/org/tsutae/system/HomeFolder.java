package org.tsutae.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.tsutae.protocol.Sha256;

/** Reads what a program has on disk, without its help. */
final class HomeFolder {
    private HomeFolder() {}

    /** In the order of writing. */
    static List<String> entryIds(Path agentFolder) {
        try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + agentFolder.resolve("agent.db"));
                Statement query = database.createStatement();
                ResultSet rows = query.executeQuery("SELECT id FROM log_entry ORDER BY position")) {
            List<String> ids = new ArrayList<>();
            while (rows.next()) {
                ids.add(rows.getString(1));
            }
            return ids;
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The SHA-256 of each file's bytes, whatever it is called. */
    static Set<Sha256> blobNames(Path store) {
        try (Stream<Path> files = Files.walk(store)) {
            Set<Sha256> names = new HashSet<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                names.add(Sha256.of(Files.readAllBytes(file)));
            }
            return names;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
