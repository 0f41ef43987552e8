package org.tsutae.sessionlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Logs outlive programs. A line of {@code events-v1.jsonl} may be added, but never changed. */
class StoredEventsTest {
    private static final String SAMPLES = "org.tsutae.sessionlog.Samples#EVENTS";

    private record Stored(String type, int version, JsonNode data) {}

    @Test
    void everyEventHasASample() {
        assertThat(Samples.EVENTS.stream().<Class<?>>map(Object::getClass).distinct())
                .containsExactlyInAnyOrderElementsOf(records(SessionEvent.class)
                        .filter(type -> type != UnreadableEvent.class)
                        .toList());
    }

    @Test
    void eventsAreWrittenAsTheyAlwaysWere() throws IOException {
        assertThat(Samples.EVENTS.stream()
                        .map(event -> Samples.entry(1, event))
                        .map(entry -> Json.write(new Stored(entry.type(), entry.version(), entry.data()))))
                .containsExactlyInAnyOrderElementsOf(golden());
    }

    @Test
    void storedEventsReadAsTheyAlwaysDid() throws IOException {
        assertThat(golden().stream()
                        .map(line -> Json.read(line, Stored.class))
                        .map(stored -> decode(stored.type(), stored.version(), stored.data())))
                .containsExactlyInAnyOrderElementsOf(Samples.EVENTS);
    }

    @Test
    void storedConstantsKeepTheirNames() {
        assertThat(names(UnclearReason.values()))
                .contains("GAP", "FLAT", "SATURATED", "NO_PULSE", "NOT_FINITE", "NOT_SEEN");
        assertThat(names(Source.Kind.values())).contains("DEVICE", "SIMULATOR", "REPLAY", "KEYED", "IMPORT");
        assertThat(names(ImportEvent.Dating.values())).contains("FILE", "STATED");
        assertThat(names(SignalEvent.Symptom.values())).contains("CHECKS_FAIL", "ONE_ANSWER", "UNCLEAR");
        assertThat(names(ChoiceEvent.Subject.values())).contains("YES_OR_NO", "NEEDS", "HOMOPHONES");
        assertThat(names(WordEvent.Authorship.values())).contains("CONFIRMED", "ACCEPTED_BY_PARTNER", "GUESSED");
        assertThat(names(SignalEvent.Aim.values())).contains("PRACTICE", "WORDS");
        assertThat(names(Question.Kind.values()))
                .contains("VOWEL", "COLUMN", "WORD", "ROW", "LETTER", "KANA", "MARK", "OPTION");
        assertThat(names(Question.Purpose.values()))
                .contains(
                        "CALIBRATION",
                        "PARAMETER_TEST",
                        "FREE",
                        "PRACTICE",
                        "VOWEL",
                        "GROUP",
                        "CONFIRMATION",
                        "GUIDED",
                        "CHOICE",
                        "CHECK");
        assertThat(names(LifecycleEvent.PauseReason.values()))
                .contains("PARTNER", "RESTART", "FAILURE", "CONSOLE_CLOSED", "TIME_LIMIT", "DEVICE_LOST");
        assertThat(names(LifecycleEvent.EndReason.values())).contains("PARTNER", "TIME_LIMIT", "LEFT_OPEN");
    }

    @Test
    void theEnvelopeKeepsItsForm() {
        String stored = """
                {"id":"00000000-0000-0000-0000-000000000009","sessionId":"00000000-0000-0000-0000-000000000001",\
                "sequence":3,"at":"2026-01-02T03:04:05.678Z","elapsedMillis":1500,"type":"from-the-future","version":4,\
                "blobs":["%s"],"data":{"kept":[1,null,{"as":"it came"}]}}""".formatted(Samples.CHUNK);
        LogEntry entry = Json.read(stored, LogEntry.class);
        assertThat(Json.write(entry)).isEqualTo(stored);
        assertThat(entry.event()).isEqualTo(new UnreadableEvent("from-the-future", 4, "written by a newer program"));
    }

    @ParameterizedTest
    @FieldSource(SAMPLES)
    void survivesTheJourney(SessionEvent event) {
        LogEntry sent = Samples.entry(1, event);
        LogEntry received = Json.read(Json.write(sent).getBytes(StandardCharsets.UTF_8), LogEntry.class);
        assertThat(received).isEqualTo(sent);
        assertThat(received.event()).isEqualTo(event);
    }

    @ParameterizedTest
    @FieldSource(SAMPLES)
    void namesEveryBlobThatItMentions(SessionEvent event) {
        assertThat(Samples.entry(1, event).blobs())
                .containsExactlyInAnyOrderElementsOf(Stream.of(Samples.CHUNK, Samples.MODEL)
                        .filter(blob -> Json.write(event).contains(blob.hex()))
                        .toList());
    }

    @ParameterizedTest
    @FieldSource(SAMPLES)
    void ignoresAnUnknownFieldButNotANewerVersion(SessionEvent event) {
        LogEntry entry = Samples.entry(1, event);
        ObjectNode extended = ((ObjectNode) entry.data()).deepCopy().put("addedLater", 1);
        assertThat(decode(entry.type(), 1, extended)).isEqualTo(event);
        assertThat(decode(entry.type(), 2, entry.data())).isInstanceOf(UnreadableEvent.class);
    }

    /** Above all, an answer that has lost its {@code yes} must not read as "no". */
    @ParameterizedTest
    @FieldSource(SAMPLES)
    void isUnreadableWithoutARequiredField(SessionEvent event) {
        Set<String> optional = Set.of("standIn", "pYes", "score", "topic", "guided", "writing", "chosen");
        LogEntry entry = Samples.entry(1, event);
        for (String field : entry.data().propertyNames()) {
            boolean mayBeAbsent = optional.contains(field)
                    || (!(event instanceof SignalEvent.ModelAdopted) && field.equals("model"))
                    || (event instanceof SpellerEvent
                            && Set.of("target", "spoilt", "odds", "weakestOdds").contains(field))
                    || (event instanceof ChoiceEvent
                            && Set.of("wordId", "authorship").contains(field));
            ObjectNode whole = (ObjectNode) entry.data();
            for (ObjectNode data :
                    List.of(whole.deepCopy().without(field), whole.deepCopy().putNull(field))) {
                assertThat(decode(entry.type(), 1, data))
                        .as(field)
                        .isInstanceOf(mayBeAbsent ? event.getClass() : UnreadableEvent.class);
            }
        }
    }

    @Test
    void anEnvelopeNeedsEveryField() {
        ObjectNode whole = (ObjectNode) Json.tree(Samples.entry(1, Samples.EVENTS.get(0)));
        assertThat(whole.propertyNames())
                .hasSize(9)
                .allSatisfy(field -> assertThatThrownBy(
                                () -> Json.read(whole.deepCopy().without(field), LogEntry.class), field)
                        .isInstanceOf(ProtocolException.class));
    }

    @Test
    void anUnreadableEventIsNeverWritten() {
        assertThatThrownBy(() -> Samples.entry(1, new UnreadableEvent("x", 1, "y")))
                .hasMessageContaining("never written");
    }

    private static SessionEvent decode(String type, int version, JsonNode data) {
        return new LogEntry(UUID.randomUUID(), Samples.SESSION, 1, Samples.AT, 0, type, version, List.of(), data)
                .event();
    }

    private static Stream<Class<?>> records(Class<?> type) {
        return type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(StoredEventsTest::records)
                : Stream.of(type);
    }

    private static List<String> names(Enum<?>[] constants) {
        return Arrays.stream(constants)
                .map(constant -> Json.tree(constant).stringValue())
                .toList();
    }

    private static List<String> golden() throws IOException {
        try (InputStream in = StoredEventsTest.class.getResourceAsStream("events-v1.jsonl")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        }
    }
}
