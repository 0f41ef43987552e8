package org.tsutae.agent.console;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.staticfiles.Location;
import io.javalin.util.JavalinBindException;
import io.javalin.util.JavalinLogger;
import java.net.URI;
import java.util.Random;
import org.tsutae.agent.session.Spellers;

/** Puts the console's routes together and serves them. */
public final class ConsoleServer implements AutoCloseable {
    private static final int MAX_REQUEST_BYTES = 128 << 10;

    private final Javalin server;

    private ConsoleServer(Javalin server) {
        this.server = server;
    }

    public static ConsoleServer start(int port, Household home, ConsoleOptions options) {
        Javalin server = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.http.maxRequestSize = MAX_REQUEST_BYTES;
            config.http.compressionStrategy = CompressionStrategy.NONE;
            config.staticFiles.add("/static", Location.CLASSPATH);
            config.staticFiles.enableWebjars();
            addRoutes(config, home, options);
        });
        // A failed start is told in one line by the command.
        JavalinLogger.enabled = false;
        try {
            return new ConsoleServer(server.start("127.0.0.1", port));
        } catch (JavalinBindException e) {
            throw new IllegalStateException(
                    "port " + port + " is in use or not allowed; choose another with --port", e);
        } finally {
            JavalinLogger.enabled = true;
        }
    }

    public URI address() {
        return URI.create("http://localhost:" + server.port());
    }

    @Override
    public void close() {
        server.stop();
    }

    private static void addRoutes(JavalinConfig config, Household home, ConsoleOptions options) {
        config.routes.before(LoopbackGuard::check);
        config.routes.get("/health", context -> context.result("ok"));
        Routes routes = new Routes(config.routes, home.partners(), home.bedside());
        ImageryPages imagery = new ImageryPages(home.bedside());
        CalibrationPages calibration = new CalibrationPages(home, imagery);
        BedsidePages bedside = new BedsidePages(routes, home, options, calibration);
        new PartnerPages(home.partners()).addTo(routes);
        new SessionActions(home.bedside(), home.rig(), options).addTo(routes);
        new LiveFeed(home.bedside()).addTo(routes);
        new HistoryPages(home.folder()).addTo(routes);
        new ClinicPages(home.clinic()).addTo(routes);
        new DevicePages(home.bedside(), home.rig()).addTo(routes);
        new OurWordsPages(home).addTo(routes);
        calibration.addTo(routes, bedside);
        imagery.addTo(routes, bedside);
        new HearingPages(home.bedside(), home.folder().settings()).addTo(routes, bedside);
        Spellers spellers = new Spellers(home.bedside(), home.folder().blobs(), new Random());
        new SpellerPages(home, spellers).addTo(routes, bedside);
        new SpellingPages(home, spellers).addTo(routes);
        new QuestionPages(home).addTo(routes, bedside);
        new WordPages(home).addTo(routes, bedside);
        new SaidPages(home).addTo(routes, bedside);
        new ChoicePages(home).addTo(routes, bedside);
    }
}
