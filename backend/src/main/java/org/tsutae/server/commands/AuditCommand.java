package org.tsutae.server.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.server.audit.Chain;
import org.tsutae.server.audit.Checkpoint;
import org.tsutae.server.audit.Verification;
import org.tsutae.server.audit.Witness;
import org.tsutae.server.startup.Lifetime;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "audit",
        description =
                "Checks a server's audit trail, whether the server is running or not. Status 1 means that it is not intact.",
        sortOptions = false)
final class AuditCommand extends FolderCommand {
    private static final int NOT_INTACT = 1;

    private enum Task {
        verify,
        checkpoint
    }

    @CommandLine.Parameters(
            paramLabel = "verify|checkpoint",
            description = "Verify the chain, or print a signed checkpoint of it to keep elsewhere.")
    private Task task;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Also verify against this checkpoint. Repeatable.")
    private List<Path> checkpoints = new ArrayList<>();

    @SuppressWarnings("NullAway.Init") // picocli sets the rest
    AuditCommand(Lifetime lifetime, Map<String, String> environment) {
        super(lifetime, environment);
    }

    @Override
    public Integer call() throws IOException {
        List<Checkpoint> kept = new ArrayList<>();
        for (Path file : checkpoints) {
            kept.add(read(file));
        }
        try (lifetime) {
            // Read before the database, so that it never knows of more than the chain then holds.
            Witness witness = Witness.foundIn(directory.resolve("audit"));
            Chain chain = new Chain(JdbcClient.create(databaseOption.reach(lifetime, directory, environment)), witness);
            Verification found = chain.verify(kept);
            if (task == Task.verify) {
                output.print(found, () -> inWords(found));
            } else if (found.intact()) {
                Checkpoint taken =
                        chain.checkpoint().orElseThrow(() -> new IOException("the chain changed while it was read"));
                output.print(taken, () -> Json.write(taken));
            } else {
                output.note(output.isJson() ? Json.write(found) : inWords(found));
            }
            return found.intact() ? 0 : NOT_INTACT;
        }
    }

    private static Checkpoint read(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return Checkpoint.read(in.readNBytes(Checkpoint.MAX_BYTES + 1));
        } catch (ProtocolException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private static String inWords(Verification found) {
        StringBuilder text = new StringBuilder("The audit trail is " + (found.intact() ? "intact" : "NOT INTACT") + ": "
                + found.entries() + " entries.");
        for (Verification.Fault fault : found.faults()) {
            text.append("\n  Entry ")
                    .append(fault.entry())
                    .append(
                            switch (fault.kind()) {
                                case ALTERED -> " does not match its hash.";
                                case BROKEN_LINK -> " does not follow the one before it.";
                                case DETAIL_ALTERED -> " has had its details changed or removed.";
                                case CHECKPOINT_CONTRADICTED ->
                                    " is no longer what a checkpoint saw: the chain was cut or rewritten.";
                                case CHECKPOINT_NOT_OURS -> " is named by a checkpoint that this server did not sign.";
                            });
        }
        return text.toString();
    }
}
