package org.tsutae.server.backup;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.tsutae.disk.DurableFiles;
import org.tsutae.protocol.Sha256;

/** A database's rows as compressed files, within one connection's transaction. */
final class Tables {
    /** Flyway writes its own, and nobody stays signed in across a restore. */
    private static final Pattern LEFT_OUT = Pattern.compile("flyway_schema_history|spring_session.*|scheduled_chore");

    private static final Pattern NAME = Pattern.compile("[a-z_]+");

    final JdbcClient database;
    private final CopyManager copier;
    private final Path folder;

    Tables(Connection connection, Path backup) throws SQLException {
        connection.setAutoCommit(false);
        this.database = JdbcClient.create(new SingleConnectionDataSource(connection, true));
        this.copier = connection.unwrap(PGConnection.class).getCopyAPI();
        this.folder = backup.resolve("tables");
    }

    private record Reference(String from, String to) {}

    /** Each after those that it refers to. */
    List<String> names() {
        List<String> waiting = new ArrayList<>(
                database.sql("select tablename from pg_tables where schemaname = current_schema() order by 1")
                        .query((row, number) -> row.getString(1))
                        .list());
        waiting.removeIf(LEFT_OUT.asMatchPredicate());
        List<Reference> references = database.sql(
                        "select conrelid::regclass::text, confrelid::regclass::text from pg_constraint where contype = 'f' and conrelid <> confrelid")
                .query((row, number) -> new Reference(row.getString(1), row.getString(2)))
                .list();
        List<String> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            String next = waiting.stream()
                    .filter(table -> references.stream()
                            .noneMatch(each -> each.from().equals(table) && waiting.contains(each.to())))
                    .findFirst()
                    .orElseThrow();
            waiting.remove(next);
            ordered.add(next);
        }
        return ordered;
    }

    Manifest.Table write(String table) throws IOException, SQLException {
        MessageDigest digest = Sha256.digest();
        long rows;
        DurableFiles.createFolders(folder);
        try (OutputStream out = new BufferedOutputStream(
                new DigestOutputStream(new GZIPOutputStream(Files.newOutputStream(fileOf(table))), digest), 1 << 16)) {
            rows = copier.copyOut("copy " + table + " to stdout", out);
        }
        try (FileChannel written = FileChannel.open(fileOf(table), StandardOpenOption.WRITE)) {
            written.force(true);
        }
        return new Manifest.Table(table, rows, Sha256.of(digest));
    }

    void fill(Manifest.Table table) throws IOException {
        MessageDigest digest = Sha256.digest();
        Path file = fileOf(table.name());
        try (InputStream in = new DigestInputStream(new GZIPInputStream(Files.newInputStream(file)), digest)) {
            if (copier.copyIn("copy " + table.name() + " from stdin", in) != table.rows()
                    || !Sha256.of(digest).equals(table.sha256())) {
                throw new IOException("it does not match its checksum");
            }
        } catch (IOException | SQLException e) {
            throw new IOException("cannot restore " + file + ": " + e.getMessage(), e);
        }
    }

    /** Lets each numbered column go on from its highest number. */
    void continueNumbering() {
        database.sql("""
                do $$ declare c record; begin
                  for c in select table_name, column_name from information_schema.columns where table_schema = current_schema() and is_identity = 'YES' loop
                    execute format('select setval(pg_get_serial_sequence(%L, %L), coalesce(max(%I), 0) + 1, false) from %I',
                                   c.table_name, c.column_name, c.column_name, c.table_name);
                  end loop;
                end $$""").update();
    }

    /** Also makes sure that the name can stand in a statement. */
    private Path fileOf(String table) throws IOException {
        if (!NAME.matcher(table).matches()) {
            throw new IOException("Tsutae has no table " + table);
        }
        return folder.resolve(table + ".gz");
    }
}
