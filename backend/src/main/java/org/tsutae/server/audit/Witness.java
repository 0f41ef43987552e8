package org.tsutae.server.audit;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.Comparator;
import java.util.Objects;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BinaryOperator;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.tsutae.disk.DurableFiles;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;

/**
 * Remembers the chain's head outside the database, with the key that signs checkpoints. It follows the chain only while
 * the chain still holds what it remembers, so later entries cannot cover up a cut or a rewrite.
 */
public final class Witness implements Closeable {
    private static final Logger LOG = LoggerFactory.getLogger(Witness.class);
    private static final int SAVE_EVERY_SECONDS = 10;

    /** Both in Base64. */
    private record StoredKey(int version, String publicKey, String privateKey) {}

    private final Path latest;
    private final KeyPair key;
    private final ScheduledExecutorService saver = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "audit-witness");
        thread.setDaemon(true);
        return thread;
    });
    private final AtomicReference<Head> seen;
    private Head saved;

    private Witness(Path latest, KeyPair key, Head head) {
        this.latest = latest;
        this.key = key;
        this.seen = new AtomicReference<>(head);
        this.saved = head;
    }

    /** For reading another process's witness, which must be there. */
    public static Witness foundIn(Path folder) throws IOException {
        if (!Files.isRegularFile(folder.resolve("key.json"))) {
            throw new IOException("there is no audit key in " + folder + "; give a server's folder with --dir");
        }
        return keptIn(folder);
    }

    /** Makes the key the first time. */
    public static Witness keptIn(Path folder) throws IOException {
        KeyPair key = keyIn(DurableFiles.createFolders(folder).resolve("key.json"));
        Path latest = folder.resolve("checkpoint.json");
        if (!Files.exists(latest)) {
            return new Witness(latest, key, Head.EMPTY);
        }
        try {
            return new Witness(
                    latest, key, Checkpoint.read(Files.readAllBytes(latest)).head());
        } catch (ProtocolException e) {
            throw new IOException(latest + " is damaged: " + e.getMessage(), e);
        }
    }

    /** From now until it is closed, what it sees also reaches its folder. */
    @SuppressWarnings("FutureReturnValueIgnored") // save throws nothing
    public Witness keepSaving() {
        saver.scheduleWithFixedDelay(this::save, SAVE_EVERY_SECONDS, SAVE_EVERY_SECONDS, TimeUnit.SECONDS);
        return this;
    }

    @Override
    public void close() {
        saver.shutdown();
        save();
    }

    Head head() {
        return Objects.requireNonNull(seen.get());
    }

    boolean agreesWith(Head current, JdbcClient database) {
        Head remembered = head();
        return remembered.equals(current) || remembered.isIn(database);
    }

    void saw(Head head) {
        seen.accumulateAndGet(head, BinaryOperator.maxBy(Comparator.comparingLong(Head::sequence)));
    }

    Checkpoint sign(Head head) {
        return Checkpoint.sign(head, Instant.now().truncatedTo(ChronoUnit.SECONDS), key);
    }

    boolean signed(Checkpoint checkpoint) {
        return checkpoint.isSignedBy(key.getPublic());
    }

    private synchronized void save() {
        Head head = head();
        try {
            if (!head.equals(saved)) {
                DurableFiles.write(latest, Json.write(sign(head)));
                saved = head;
            }
        } catch (IOException e) {
            LOG.warn("could not save the audit checkpoint: {}", e.getMessage());
        }
    }

    private static KeyPair keyIn(Path file) throws IOException {
        try {
            if (!Files.exists(file)) {
                KeyPair fresh = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
                DurableFiles.write(
                        file,
                        Json.write(new StoredKey(
                                1,
                                Base64.getEncoder()
                                        .encodeToString(fresh.getPublic().getEncoded()),
                                Base64.getEncoder()
                                        .encodeToString(fresh.getPrivate().getEncoded()))));
            }
            StoredKey stored = Json.read(Files.readAllBytes(file), StoredKey.class);
            KeyFactory keys = KeyFactory.getInstance("Ed25519");
            return new KeyPair(
                    keys.generatePublic(
                            new X509EncodedKeySpec(Base64.getDecoder().decode(stored.publicKey()))),
                    keys.generatePrivate(
                            new PKCS8EncodedKeySpec(Base64.getDecoder().decode(stored.privateKey()))));
        } catch (GeneralSecurityException | ProtocolException | IllegalArgumentException e) {
            throw new IOException(file + " is damaged", e);
        }
    }
}
