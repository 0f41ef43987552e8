package org.tsutae.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Timeout;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The clinician's and the researcher's pages on the packaged server, over loopback, one request at a time. It prints
 * their times and queries with a tenth of the patients and with all, and fails if a page's queries have grown.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Timeout(time = 90, timeUnit = TimeUnit.MINUTES)
@Fork(1)
public class PagesBenchmark {
    private static final int WITH_WHOLE_LOGS = 20;

    /** Each has 100 sessions. */
    @Param("1000")
    public int patients;

    /** For each page: so many to warm it up, and then so many that are timed. */
    @Param("60")
    public int warmUp;

    @Param("100")
    public int requests;

    private record View(String name, PackagedServer.Visitor visitor, IntFunction<String> path) {}

    @Benchmark
    public void pages() throws IOException, InterruptedException, SQLException {
        try (PackagedServer server = new PackagedServer();
                Connection connection = server.database();
                Statement database = connection.createStatement()) {
            Map<String, Long> fewer = new HashMap<>();
            for (int crowd : List.of(patients / 10, patients)) {
                fill(database, crowd);
                System.out.printf(
                        "%n%,d patients, %s sessions%n",
                        crowd,
                        column(database, "select count(*) from bedside_session").get(0));
                for (View view : views(server, database)) {
                    double[] all = times(view, database);
                    double[] millis = Arrays.stream(all).skip(warmUp).sorted().toArray();
                    long queries = queries(server, database, view);
                    System.out.printf(
                            "%-22s first %4.0f ms, median %4.0f ms, 95th percentile %4.0f ms, %d queries%n",
                            view.name(), all[0], millis[requests / 2], millis[requests * 95 / 100 - 1], queries);
                    if (queries > fewer.computeIfAbsent(view.name(), name -> queries)) {
                        throw new IllegalStateException("The queries of " + view.name() + " grow with its rows");
                    }
                }
            }
        }
    }

    private static void fill(Statement database, int crowd) throws IOException, SQLException {
        try (InputStream script = Objects.requireNonNull(PagesBenchmark.class.getResourceAsStream("crowd.sql"))) {
            database.execute("set crowd.patients = " + crowd);
            database.execute(new String(script.readAllBytes(), StandardCharsets.UTF_8));
            database.execute("vacuum analyze");
            database.execute("checkpoint");
        }
    }

    private static List<View> views(PackagedServer server, Statement database)
            throws IOException, InterruptedException, SQLException {
        PackagedServer.Visitor clinician = server.new Visitor("north");
        PackagedServer.Visitor researcher = server.new Visitor("researcher");
        String study = "/studies/" + column(database, "select id from study").get(0);
        String job = column(database, "select id from job").get(0);
        List<String> ids = column(
                database,
                "select patient_id from participant where pseudonym like 'CRWD-%' order by pseudonym limit "
                        + WITH_WHOLE_LOGS);
        IntFunction<String> patient = i -> "/patients/" + ids.get(i % ids.size());
        return List.of(
                new View("Home page", clinician, i -> "/patients?page=" + i % 2),
                new View("Patient", clinician, patient),
                new View("Report", clinician, i -> patient.apply(i) + "/report"),
                new View("Models", clinician, i -> patient.apply(i) + "/models"),
                new View("Study results", researcher, i -> study + "/results?page=" + i % 4),
                new View(
                        "Participant's results",
                        researcher,
                        i -> study + String.format(Locale.ROOT, "/results/CRWD-%05d", 1 + i % ids.size())),
                new View("Tables", researcher, i -> study + "/tables?page=" + (1 + i % 8)),
                new View("Re-analyses", researcher, i -> study + "/analyses"),
                new View("Comparison", researcher, i -> study + "/analyses/comparison?run=" + job),
                new View("Exports", researcher, i -> study + "/exports"));
    }

    private double[] times(View view, Statement database) throws IOException, InterruptedException, SQLException {
        double[] millis = new double[warmUp + requests];
        for (int i = 0; i < millis.length; i++) {
            // As if five homes had uploaded since the last request, so that no page lives on what the server remembers.
            database.execute(
                    "update participant set revision = revision + 1 where pseudonym in (select pseudonym from participant order by random() limit 5)");
            long start = System.nanoTime();
            view.visitor().get(view.path().apply(i));
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        return millis;
    }

    /** From PostgreSQL's own log. The fewest of three, since a chore may run meanwhile. */
    private static long queries(PackagedServer server, Statement database, View view)
            throws IOException, InterruptedException, SQLException {
        Path log = server.folder().resolve("postgres/postgres.log");
        logStatements(database, "all");
        long fewest = Long.MAX_VALUE;
        for (int i = 0; i < 3; i++) {
            int before = Files.readAllLines(log).size();
            view.visitor().get(view.path().apply(0));
            fewest = Math.min(
                    fewest,
                    Files.readAllLines(log).stream()
                            .skip(before)
                            .filter(line -> line.contains("LOG:  execute")
                                    && !line.matches(".*(scheduled_|: (BEGIN|COMMIT)).*"))
                            .count());
        }
        logStatements(database, "none");
        return fewest;
    }

    private static void logStatements(Statement database, String which) throws SQLException, InterruptedException {
        database.execute("alter system set log_statement = '" + which + "'");
        database.execute("select pg_reload_conf()");
        Thread.sleep(200);
    }

    private static List<String> column(Statement database, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (ResultSet rows = database.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }
}
