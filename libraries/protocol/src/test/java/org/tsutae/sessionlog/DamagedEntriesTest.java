package org.tsutae.sessionlog;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Whatever has become of an entry, it is read or refused, and its event never throws. */
class DamagedEntriesTest {
    private static final List<String> STRANGE_VALUES = List.of(
            "null",
            "true",
            "-1",
            "0.5",
            "1e400",
            "99999999999999999999999",
            "\"\"",
            "\"x\\ny\"",
            "\"NaN\"",
            "\"+999999999999-01-01T00:00:00Z\"",
            "[]",
            "[null]",
            "[[]]",
            "{}",
            "[{}]");

    @Property(seed = "4711", tries = 2_000)
    void aChangedByte(@ForAll Random random) {
        byte[] stored = Json.write(anyEntry(random)).getBytes(StandardCharsets.UTF_8);
        stored[random.nextInt(stored.length)] = (byte) random.nextInt();
        assertReadOrRefused(stored);
    }

    @Property(seed = "4712", tries = 3_000)
    void aValueOfAnotherKind(@ForAll Random random) {
        JsonNode entry = Json.tree(anyEntry(random));
        List<ObjectNode> objects = new ArrayList<>();
        collectObjects(entry, objects);
        ObjectNode object = oneOf(objects, random);
        object.put(oneOf(List.copyOf(object.propertyNames()), random), "PLACE");
        assertReadOrRefused(Json.write(entry)
                .replace("\"PLACE\"", oneOf(STRANGE_VALUES, random))
                .getBytes(StandardCharsets.UTF_8));
    }

    private static void assertReadOrRefused(byte[] stored) {
        LogEntry entry;
        try {
            entry = Json.read(stored, LogEntry.class);
        } catch (ProtocolException refusal) {
            assertThat(refusal.getMessage()).hasLineCount(1);
            return;
        }
        assertThat(entry.event().blobs()).doesNotContainNull();
    }

    private static void collectObjects(JsonNode node, List<ObjectNode> objects) {
        if (node instanceof ObjectNode object && !object.isEmpty()) {
            objects.add(object);
        }
        node.forEach(child -> collectObjects(child, objects));
    }

    private static LogEntry anyEntry(Random random) {
        LogEntry entry = Samples.entry(1, oneOf(Samples.EVENTS, random));
        return new LogEntry(
                Samples.QUESTION,
                entry.sessionId(),
                1,
                entry.at(),
                0,
                entry.type(),
                entry.version(),
                entry.blobs(),
                entry.data());
    }

    private static <T> T oneOf(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
