package org.tsutae.server.database;

import java.io.Closeable;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;
import org.tsutae.disk.DurableFiles;
import org.tsutae.server.secret.Secrets;

/** A durable PostgreSQL in the data folder, reached only on loopback and with a password. */
public final class OwnPostgres implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(OwnPostgres.class);
    private static final Duration LOOK_EVERY = Duration.ofSeconds(1);
    private static final String USER = "tsutae";
    private static final String PASSWORD_FILE = "password";
    private static final String WAIT_SECONDS = "600";

    /** Given on the command line, where no edited configuration file can undo them. */
    private static final List<String> SETTINGS = List.of(
            "listen_addresses=127.0.0.1",
            "unix_socket_directories=",
            "fsync=on",
            "synchronous_commit=on",
            "full_page_writes=on",
            "log_error_verbosity=terse",
            "log_checkpoints=off");

    private final Path home;
    private final Path cluster;
    private final Path programs;
    private final PostgresUser user;
    private final int port;
    private boolean closed;

    private OwnPostgres(Path home, PostgresUser user, int port) throws IOException {
        this.home = home;
        this.cluster = home.resolve("data");
        this.programs = PostgresBinaries.unpackInto(home);
        this.user = user;
        this.port = port;
    }

    /**
     * The caller holds the data folder's lock, so a PostgreSQL still running in {@code home} is an orphan.
     *
     * @param lowestPort it listens on the first free port from here up; 0 for any
     */
    public static OwnPostgres start(Path home, int lowestPort) throws IOException {
        OwnPostgres postgres = start(home, lowestPort, PostgresUser.choose());
        Thread keeper = new Thread(postgres::keepRunning, "postgres-keeper");
        keeper.setDaemon(true);
        keeper.start();
        return postgres;
    }

    static OwnPostgres start(Path home, int lowestPort, PostgresUser user) throws IOException {
        // PostgreSQL's own programs hand their paths to a shell, inside double quotes.
        if (Pattern.compile("[\"$`\\p{Cntrl}]").matcher(home.toString()).find()) {
            throw new IOException("PostgreSQL cannot run in a folder whose path has \", $, ` or a line break: " + home);
        }
        Path realHome = DurableFiles.createFolders(home).toRealPath();
        Orphan.stop(realHome.resolve("data"), realHome, () -> new OwnPostgres(realHome, user, 0).close());
        OwnPostgres postgres = new OwnPostgres(realHome, user, freePort(lowestPort));
        if (!Files.isDirectory(postgres.cluster)) {
            postgres.initialise();
        }
        postgres.requireSameMajorVersion();
        postgres.launch();

        return postgres;
    }

    /** The one that another process has started there. */
    public static Database runningIn(Path home) throws IOException {
        Path pidFile = home.resolve("data/postmaster.pid");
        List<String> lines = Files.exists(pidFile) ? Files.readAllLines(pidFile) : List.of();
        if (lines.size() < 4 || !lines.get(3).matches("[0-9]{1,5}")) {
            throw new IOException("the server is starting or stopping; try again in a moment");
        }
        return database(home, Integer.parseInt(lines.get(3)));
    }

    public Database database() throws IOException {
        return database(home, port);
    }

    private static Database database(Path home, int port) throws IOException {
        Path file = home.resolve(PASSWORD_FILE);
        if (!Files.exists(file)) {
            throw new IOException("the database's password file is missing: " + file);
        }
        return new Database(
                "jdbc:postgresql://127.0.0.1:" + port + "/postgres",
                USER,
                Files.readString(file).strip());
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        if (Files.exists(cluster.resolve("postmaster.pid"))) {
            user.takeOver(cluster);
            run("pg_ctl", "stop", "-D", cluster.toString(), "-m", "fast", "-t", WAIT_SECONDS);
        }
    }

    private void requireSameMajorVersion() throws IOException {
        String found = Files.readString(cluster.resolve("PG_VERSION")).strip();
        if (!found.equals(PostgresBinaries.majorVersion())) {
            throw new IOException("this folder's database is of PostgreSQL " + found + ", and this release carries "
                    + PostgresBinaries.majorVersion()
                    + "; back it up with the release that made it, and restore that backup with this one");
        }
    }

    /** Nobody else would start it again after a crash or a full disk. */
    private void keepRunning() {
        boolean told = false;
        while (true) {
            LockSupport.parkNanos(LOOK_EVERY.toNanos());
            synchronized (this) {
                try {
                    if (closed) {
                        return;
                    } else if (Orphan.isGone(cluster)) {
                        if (!told) {
                            LOG.warn("PostgreSQL has stopped, and is being started again");
                        }
                        told = true;
                        launch();
                    }
                    told = false;
                } catch (IOException e) {
                    // Its last processes may still be ending, or the disk may still be full.
                    LOG.debug("PostgreSQL did not start: {}", e.getMessage());
                }
            }
        }
    }

    private void initialise() throws IOException {
        Path draft = home.resolve("initialising");
        FileSystemUtils.deleteRecursively(draft);
        user.takeOver(DurableFiles.createFolders(draft));
        DurableFiles.write(passwordFile(), Secrets.token());
        run(
                "initdb",
                "--pgdata=" + draft,
                "--username=" + USER,
                "--pwfile=" + passwordFile(),
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C");
        DurableFiles.rename(draft, cluster);
    }

    private void launch() throws IOException {
        user.takeOver(cluster);
        Path log = home.resolve("postgres.log");
        String options = "-p " + port + " -c " + String.join(" -c ", SETTINGS);
        try {
            run("pg_ctl", "start", "-D", cluster.toString(), "-l", log.toString(), "-t", WAIT_SECONDS, "-o", options);
        } catch (IOException e) {
            throw new IOException(e.getMessage() + " (" + log + ")", e);
        }
    }

    private void run(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(programs.resolve(program).toString()));
        command.addAll(List.of(arguments));
        // A file and not a pipe: the server that pg_ctl leaves behind may hold it open.
        Path output = home.resolve(program + ".log");
        ProcessBuilder builder = new ProcessBuilder(user.command(command))
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("TSUTAE_"));
        builder.environment().put("LC_ALL", "C");
        if (builder.start().onExit().join().exitValue() != 0) {
            List<String> said = new String(Files.readAllBytes(output), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .toList();
            throw new IOException("PostgreSQL's " + program + " failed: "
                    + String.join(" ", said.subList(Math.max(0, said.size() - 2), said.size())));
        }
    }

    private Path passwordFile() {
        return home.resolve(PASSWORD_FILE);
    }

    private static int freePort(int lowest) throws IOException {
        IOException busy = new IOException("no port is free for PostgreSQL from " + lowest + " up");
        for (int port = lowest; port <= 0xFFFF; port++) {
            try (ServerSocket trial = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
                return trial.getLocalPort();
            } catch (BindException e) {
                busy.addSuppressed(e);
            }
        }
        throw busy;
    }
}
