package org.tsutae.agent.rehearsal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.clinic.ClinicLink;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.language.Language;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Source;
import org.tsutae.sync.PairingLink;

/** Follows a script of one JSON object a line, and answers each line with one. No folder stays open between lines. */
public final class Rehearsal {
    private static final int MOST_SITTINGS = 3;

    private Rehearsal() {}

    record Answer(boolean ok, @Nullable String error) {}

    public static void run(BufferedReader script, PrintWriter answers) throws IOException, InterruptedException {
        for (String line = script.readLine(); line != null; line = script.readLine()) {
            answers.println(Json.write(answer(line)));
            answers.flush();
        }
    }

    private static Answer answer(String line) throws InterruptedException {
        try {
            follow(Json.read(line, Instruction.class));
            return new Answer(true, null);
        } catch (Refusal refusal) {
            return new Answer(false, refusal.explain(Messages.in(Language.EN)));
        } catch (RuntimeException e) {
            return new Answer(false, Objects.requireNonNullElse(e.getMessage(), e.toString()));
        }
    }

    private static void follow(Instruction instruction) throws InterruptedException {
        if (!List.of("pair", "sync", "session").contains(instruction.action())) {
            throw new IllegalArgumentException("do must be pair, sync or session, not " + instruction.action());
        } else if (instruction.dir().isBlank()) {
            throw new IllegalArgumentException("dir must name the agent's folder");
        }
        VirtualClock clock = new VirtualClock(instruction.at());
        try (AgentFolder folder = AgentFolder.open(Path.of(instruction.dir()));
                ClinicLink clinic = new ClinicLink(folder, clock)) {
            requireFiction(folder);
            switch (instruction.action()) {
                case "pair" ->
                    clinic.pair(
                            PairingLink.parse(Objects.requireNonNullElse(instruction.link(), "")), "Bedside computer");
                case "sync" -> clinic.syncAndWait();
                default -> sit(folder, clinic, clock, instruction);
            }
        }
    }

    /** The bedside tosses its own coins, so now and then a word takes longer than a session may. Its partner tries again. */
    private static void sit(AgentFolder folder, ClinicLink clinic, VirtualClock clock, Instruction instruction)
            throws InterruptedException {
        long seed = Objects.requireNonNullElse(instruction.seed(), 1L);
        for (int sitting = 1; ; sitting++) {
            try {
                new RehearsedSession(folder, clinic, clock, instruction, seed).play();
                return;
            } catch (RehearsedSession.OutOfTime e) {
                if (sitting == MOST_SITTINGS) {
                    throw e;
                }
                seed = new SplittableRandom(seed).nextLong();
            }
        }
    }

    private static void requireFiction(AgentFolder folder) {
        for (LogEntry entry : folder.log().latest(SessionStarted.class, 0, Integer.MAX_VALUE)) {
            if (!(entry.event() instanceof SessionStarted started
                    && started.source().kind() == Source.Kind.SIMULATOR)) {
                throw new IllegalArgumentException(folder.path() + " holds sessions that were not simulated");
            }
        }
    }
}
