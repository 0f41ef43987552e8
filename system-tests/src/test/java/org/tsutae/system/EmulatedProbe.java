package org.tsutae.system;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.tsutae.guided.Aspect;
import org.tsutae.nirs.TrialTiming;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.standin.SimulatedPatient;

/**
 * The simulated patient behind a probe that sends lines of "seconds,left,right", on a clock of its own that runs 1 % slow.
 * It hears each question by watching the agent's log, and only its light goes back.
 */
final class EmulatedProbe implements AutoCloseable {
    static final int SPEED = 40;

    /** Each line is sent this long after it was taken, so that a time of arrival differs from its stamp. */
    private static final double DELAY_SECONDS = 0.05;

    private static final double PERIOD_SECONDS = 1.01 / (10 * SPEED);
    private static final int MID_TRIAL = 60;

    private final SimulatedPatient patient = SimulatedPatient.of(5, SimulatedPatient.STRONG);
    private final Map<Double, Double> takenAt = new ConcurrentHashMap<>();
    private final Plug plug;
    private final Path database;
    private final String reading;
    private final ExecutorService threads = Executors.newFixedThreadPool(2);
    private final List<Future<?>> running = new ArrayList<>();

    private volatile boolean closed;
    private volatile boolean pullInNextTrial;
    private int framesUntilPull = -1;

    EmulatedProbe(Plug plug, Path agentFolder, String reading) {
        this.plug = plug;
        this.database = agentFolder.resolve("agent.db");
        this.reading = reading;
        running.add(threads.submit(this::shine));
        running.add(threads.submit(this::listen));
    }

    void pullInNextTrial() {
        pullInNextTrial = true;
    }

    /** On this computer's steady clock. */
    double whenTaken(double leftLight) {
        return takenAt.get(leftLight);
    }

    @Override
    public void close() throws ExecutionException, InterruptedException {
        closed = true;
        plug.pull();
        threads.shutdown();
        for (Future<?> task : running) {
            task.get();
        }
    }

    private void shine() {
        for (double taken = System.nanoTime() / 1e9; !closed; taken += PERIOD_SECONDS) {
            LockSupport.parkNanos((long) ((taken + DELAY_SECONDS) * 1e9) - System.nanoTime());
            double[] light = next();
            takenAt.put(light[0], taken);
            plug.send((taken + "," + light[0] + "," + light[1] + "\r\n").getBytes(StandardCharsets.US_ASCII));
        }
    }

    private synchronized double[] next() {
        if (framesUntilPull-- == 0) {
            plug.pull();
        }
        return patient.next();
    }

    private Void listen() throws SQLException, InterruptedException {
        try (Connection log = DriverManager.getConnection("jdbc:sqlite:" + database);
                PreparedStatement latest = log.prepareStatement(
                        "SELECT data FROM log_entry WHERE type = 'question-asked' ORDER BY position DESC LIMIT 1")) {
            for (String heard = ""; !closed; Thread.sleep(5)) {
                try (ResultSet row = latest.executeQuery()) {
                    if (row.next() && !row.getString(1).equals(heard)) {
                        heard = row.getString(1);
                        answer(Json.read(heard, QuestionAsked.class).question());
                    }
                }
            }
        }
        return null;
    }

    private synchronized void answer(Question question) {
        Question.Claim claim = question.claim();
        patient.beginTrial(
                question.expected() != null
                        ? question.expected()
                        : claim.among()
                                        .contains(Aspect.valueOf(claim.kind().name())
                                                .of(reading, claim.position()))
                                != claim.negated(),
                TrialTiming.PAPER);
        if (pullInNextTrial) {
            pullInNextTrial = false;
            framesUntilPull = MID_TRIAL;
        }
    }
}
