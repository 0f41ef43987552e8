package org.tsutae.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import org.tsutae.recording.SampleChunk;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.LogEntry;

/** A session that the packaged agent has recorded on the simulator, of which each home gets a copy of its own. */
final class SessionTemplate {
    private static final int SPEED = 1000;
    private static final Pattern NAME = Pattern.compile("(?<=\")[0-9a-f-]{36}(?:[0-9a-f]{28})?(?=\")");

    /** What an outbox holds. */
    sealed interface Item {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared
    record Blob(Sha256 name, byte[] content) implements Item {}

    record Entry(UUID id, String json) implements Item {}

    private final List<Item> items;

    /** Each entry's text, cut so that every other piece is an id or a hash. The copies are made while the clock runs. */
    private final Map<UUID, List<String>> pieces = new HashMap<>();

    private SessionTemplate(List<Item> items) {
        this.items = items;
        for (Item item : items) {
            if (item instanceof Entry entry) {
                pieces.put(
                        entry.id(),
                        List.of(NAME.matcher(entry.json()).replaceAll("\n$0\n").split("\n", -1)));
            }
        }
    }

    static SessionTemplate record(int minutes) throws IOException, InterruptedException {
        try (SmallHeap scratch = new SmallHeap()) {
            Path home = scratch.folder().resolve("home");
            try (PackagedAgent agent = new PackagedAgent(home, PackagedAgent.OPTIONS, SPEED)) {
                FormPartner partner = new FormPartner();
                partner.addMyself(agent.console());
                partner.holdSession(agent.console(), minutes);
            }
            try (AgentFolder folder = AgentFolder.open(home)) {
                return new SessionTemplate(itemsIn(folder));
            }
        }
    }

    private static List<Item> itemsIn(AgentFolder folder) {
        Map<Object, Item> items = new LinkedHashMap<>();
        UUID session = folder.log().last(SessionStarted.class).orElseThrow().sessionId();
        for (LogEntry entry : folder.log().session(session)) {
            entry.blobs()
                    .forEach(name -> items.putIfAbsent(
                            name, new Blob(name, folder.blobs().get(name))));
            items.put(entry.id(), new Entry(entry.id(), Json.write(entry)));
        }
        return List.copyOf(items.values());
    }

    long count(Class<? extends Item> kind) {
        return items.stream().filter(kind::isInstance).count();
    }

    /** In the outbox's order, with no id and no blob in common with another home's. */
    List<Item> copyFor(UUID home) {
        Map<String, String> names = new HashMap<>();
        List<Item> copy = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Blob blob) {
                byte[] content = marked(blob.content(), home.hashCode());
                Sha256 name = Sha256.of(content);
                names.put(blob.name().hex(), name.hex());
                copy.add(new Blob(name, content));
            } else if (item instanceof Entry entry) {
                List<String> cut = new ArrayList<>(Objects.requireNonNull(pieces.get(entry.id())));
                for (int place = 1; place < cut.size(); place += 2) {
                    cut.set(
                            place,
                            names.computeIfAbsent(
                                    cut.get(place),
                                    old -> old.contains("-") ? UUID.randomUUID().toString() : old));
                }
                String json = String.join("", cut);
                copy.add(new Entry(
                        UUID.fromString(
                                Objects.requireNonNull(names.get(entry.id().toString()))),
                        json));
            }
        }
        return copy;
    }

    /** The mark goes into the lowest bits of a chunk's last sample, and after a model as white space. */
    private static byte[] marked(byte[] content, int mark) {
        if (SampleChunk.beginsChunk(content)) {
            return ByteBuffer.wrap(Arrays.copyOf(content, content.length))
                    .putInt(content.length - Integer.BYTES, mark)
                    .array();
        }
        String blanks = Integer.toBinaryString(mark).replace('0', ' ').replace('1', '\n');
        return (new String(content, StandardCharsets.UTF_8) + blanks).getBytes(StandardCharsets.UTF_8);
    }
}
