package org.tsutae.agent.clinic;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sync.CheckIn;
import org.tsutae.sync.Delivery;
import org.tsutae.sync.Home;
import org.tsutae.sync.Pairing;
import org.tsutae.sync.PairingLink;
import org.tsutae.sync.Rotation;
import org.tsutae.sync.Sync;
import org.tsutae.sync.Vocabulary;
import tools.jackson.databind.JsonNode;

/** The server's half of sync, over real HTTPS on loopback, with faults to order. */
final class MockClinic implements AutoCloseable {
    static final String LOOPBACK = "127.0.0.1";

    /** Answers one call in the server's place. */
    interface Fault {
        void answer(HttpExchange call, byte[] body) throws IOException, InterruptedException;
    }

    private record Planned(String route, Fault fault) {}

    final Identity identity;
    final Queue<String> calls = new ConcurrentLinkedQueue<>();
    final Queue<Pairing.Request> pairings = new ConcurrentLinkedQueue<>();
    final Queue<CheckIn> checkIns = new ConcurrentLinkedQueue<>();
    final Set<Sha256> blobs = ConcurrentHashMap.newKeySet();
    final Map<UUID, Delivery.Status> verdicts = new ConcurrentHashMap<>();
    /** Entries that came ahead of a blob they name. */
    final Set<UUID> early = ConcurrentHashMap.newKeySet();

    /** What the server has of the patient's words; null while it has no such route. */
    volatile List<Vocabulary.Entry> words;

    final Queue<Vocabulary.Addition> additions = new ConcurrentLinkedQueue<>();
    volatile Home home = Homes.sharing(Homes.EVERYTHING);
    volatile int maxMessageBytes = Sync.MAX_MESSAGE_BYTES;

    private final Map<UUID, LogEntry> entries = new LinkedHashMap<>();
    private final Queue<Planned> faults = new ConcurrentLinkedQueue<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile String token = "";
    private HttpsServer server;
    private int port;

    MockClinic() {
        this(Identity.forAddress(LOOPBACK));
    }

    MockClinic(Identity identity) {
        this.identity = identity;
        comeBack(identity);
    }

    PairingLink link() {
        return new PairingLink(URI.create("https://" + LOOPBACK + ":" + port), "ABCD2345", identity.fingerprint());
    }

    void goDown() {
        if (server != null) {
            server.stop(0);
            server = null;
        }
    }

    void comeBack(Identity shown) {
        goDown();
        try {
            server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
            server.setHttpsConfigurator(new HttpsConfigurator(shown.serving()));
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
        port = server.getAddress().getPort();
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    void revoke() {
        token = "";
    }

    /** Faults on one route strike in the order planned. */
    void once(String route, Fault fault) {
        faults.add(new Planned(route, fault));
    }

    boolean faultsAreSpent() {
        return faults.isEmpty();
    }

    long callsTo(String route) {
        return calls.stream().filter(path -> path.startsWith(route)).count();
    }

    synchronized List<LogEntry> entries() {
        return List.copyOf(entries.values());
    }

    @Override
    public void close() {
        threads.shutdownNow();
        goDown();
    }

    static Fault answering(int status, String body) {
        return (call, ignored) -> reply(call, status, body);
    }

    static void reply(HttpExchange call, int status, String body) throws IOException {
        byte[] bytes = body.getBytes(StandardCharsets.UTF_8);
        call.sendResponseHeaders(status, bytes.length == 0 ? -1 : bytes.length);
        if (bytes.length > 0) {
            call.getResponseBody().write(bytes);
        }
    }

    void answerProperly(HttpExchange call, byte[] body) throws IOException {
        String path = call.getRequestURI().getPath();
        if (path.equals(Sync.PAIRINGS)) {
            pairings.add(Json.read(body, Pairing.Request.class));
            token = UUID.randomUUID().toString();
            reply(call, 201, Json.write(new Pairing.Grant(1, UUID.randomUUID(), token, home)));
        } else if (!("Bearer " + token).equals(call.getRequestHeaders().getFirst("Authorization"))) {
            reply(call, 401, "");
        } else if (path.equals(Sync.CHECK_INS)) {
            checkIns.add(Json.read(body, CheckIn.class));
            reply(call, 200, Json.write(home));
        } else if (path.equals(Sync.BLOBS + Sha256.of(body))
                && call.getRequestMethod().equals("PUT")) {
            blobs.add(Sha256.of(body));
            reply(call, 204, "");
        } else if (path.equals(Sync.TOKENS)) {
            rotate(body);
            reply(call, 204, "");
        } else if (path.equals(Sync.VOCABULARY) && words != null) {
            reply(call, 200, Json.write(exchange(Json.read(body, Vocabulary.Request.class))));
        } else if (!path.equals(Sync.ENTRIES)) {
            reply(call, 404, "");
        } else if (body.length > maxMessageBytes) {
            reply(call, 413, "");
        } else {
            reply(call, 200, Json.write(store(body)));
        }
    }

    synchronized Delivery.Receipts store(byte[] batch) {
        List<Delivery.Receipt> receipts = new ArrayList<>();
        for (JsonNode json : Json.read(batch, Delivery.Batch.class).entries()) {
            LogEntry entry = Json.read(json, LogEntry.class);
            Delivery.Status status = verdicts.getOrDefault(entry.id(), Delivery.Status.STORED);
            if (status == Delivery.Status.STORED) {
                entries.putIfAbsent(entry.id(), entry);
            }
            if (!blobs.containsAll(entry.blobs())) {
                early.add(entry.id());
            }
            receipts.add(new Delivery.Receipt(status, null));
        }
        return new Delivery.Receipts(1, receipts);
    }

    String token() {
        return token;
    }

    void rotate(byte[] rotation) {
        token = Json.read(rotation, Rotation.class).token();
        home = Homes.rotating(false);
    }

    private synchronized Vocabulary.Reply exchange(Vocabulary.Request request) {
        List<Vocabulary.Entry> all = new ArrayList<>(words);
        for (Vocabulary.Addition word : request.additions()) {
            if (!additions.contains(word)) {
                additions.add(word);
                all.add(new Vocabulary.Entry(word.language(), word.text(), word.reading(), 1, word.topics(), true));
            }
        }
        words = all;
        String revision = String.valueOf(all.hashCode());
        return new Vocabulary.Reply(
                1,
                Collections.nCopies(request.additions().size(), new Delivery.Receipt(Delivery.Status.STORED, null)),
                revision,
                revision.equals(request.revision()) ? null : all);
    }

    private void handle(HttpExchange call) throws IOException {
        try (call) {
            String path = call.getRequestURI().getPath();
            byte[] body = call.getRequestBody().readAllBytes();
            calls.add(path);
            Planned planned = faults.stream()
                    .filter(next -> path.startsWith(next.route()))
                    .findFirst()
                    .orElse(null);
            if (planned != null && faults.remove(planned)) {
                planned.fault().answer(call, body);
            } else {
                answerProperly(call, body);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }
}
