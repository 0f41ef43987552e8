package org.tsutae.agent.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent.SamplesRecorded;
import org.tsutae.sessionlog.UnreadableEvent;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.GroupsClosed;
import org.tsutae.sessionlog.WordEvent.KeyFound;

class SessionLogTest {
    private static final UUID MONDAY = new UUID(0, 2);
    private static final UUID TUESDAY = new UUID(0, 1);
    private static final Instant NOW = Instant.parse("2026-01-05T10:00:00Z");
    private static final KeyFound KEY = new KeyFound("E,A,A");

    private AgentFolder folder;
    private SessionLog log;

    @BeforeEach
    void open(@TempDir Path path) {
        folder = AgentFolder.open(path);
        log = folder.log();
    }

    @AfterEach
    void close() {
        folder.close();
    }

    @Test
    void keepsTheOrderOfWritingWhenTheClockGoesBack() {
        LogEntry first = append(MONDAY, new KeyFound("A,A,A"));
        LogEntry second = append(MONDAY, new KeyFound("I,I,I"));
        List<LogEntry> later = log.append(TUESDAY, Instant.EPOCH, 0, List.of(KEY, new GroupsClosed()));

        assertThat(log.session(MONDAY)).containsExactly(first, second);
        assertThat(later).extracting(LogEntry::sequence).containsExactly(1, 2);
        assertThat(log.sessionsFrom(second)).containsExactly(MONDAY, TUESDAY);
        assertThat(log.last(KeyFound.class)).contains(later.get(0));
        assertThat(log.latest(KeyFound.class, 1, 5)).containsExactly(second, first);
        assertThat(log.latest(KeyFound.class, 1, 1)).containsExactly(second);
        assertThat(log.last(SamplesRecorded.class)).isEmpty();
    }

    @Test
    void findsTheLatestOfAFamily() {
        append(MONDAY, KEY);
        LogEntry closed = append(MONDAY, new GroupsClosed());
        LogEntry samples = append(MONDAY, new SamplesRecorded(folder.blobs().put(new byte[1])));
        assertThat(log.last(WordEvent.class)).contains(closed);
        assertThat(log.last(SessionEvent.class)).contains(samples);
    }

    @Test
    void queuesEachBlobOnceAndAheadOfItsEntries() {
        Sha256 chunk = folder.blobs().put(new byte[1]);
        List<LogEntry> entries = log.append(MONDAY, NOW, 0, List.of(KEY, new SamplesRecorded(chunk)));
        LogEntry again = append(MONDAY, new SamplesRecorded(chunk));
        assertThat(folder.outbox().next(10))
                .containsExactly(
                        new Outbox.Blob(1, chunk),
                        new Outbox.Entry(2, entries.get(0)),
                        new Outbox.Entry(3, entries.get(1)),
                        new Outbox.Entry(4, again));
    }

    @Test
    void appendsAllOrNothing() {
        assertThatThrownBy(() -> log.append(MONDAY, NOW, 0, List.of(KEY, new UnreadableEvent("x", 1, "y"))))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(log.session(MONDAY)).isEmpty();
        assertThat(folder.outbox().waiting()).isZero();
        assertThat(append(MONDAY, KEY).sequence()).isEqualTo(1);
    }

    @Test
    void saysThatTheDiskIsFullAndGoesOnWhenThereIsRoom() {
        LogEntry kept = append(MONDAY, KEY);
        folder.database().query("PRAGMA max_page_count = 1", row -> row.getInt(1));
        assertThatThrownBy(() -> log.append(MONDAY, NOW, 0, Collections.nCopies(500, KEY)))
                .isInstanceOf(StoreException.class)
                .hasMessageContaining("disk is full");
        folder.database().query("PRAGMA max_page_count = 100000", row -> row.getInt(1));
        LogEntry next = append(MONDAY, KEY);
        assertThat(log.session(MONDAY)).containsExactly(kept, next);
        assertThat(folder.outbox().waiting()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UPDATE log_entry SET data = '{}'",
                "DELETE FROM log_entry",
                "REPLACE INTO log_entry SELECT position, 'x', 'x', 9, at, 0, type, 1, blobs, '{}' FROM log_entry",
                "REPLACE INTO log_entry SELECT NULL, id, 'x', 9, at, 0, type, 1, blobs, '{}' FROM log_entry",
                "REPLACE INTO log_entry SELECT NULL, 'x', session_id, sequence, at, 0, type, 1, blobs, '{}' FROM log_entry"
            })
    void theDatabaseRefusesToChangeAnEntry(String sql) {
        LogEntry entry = append(MONDAY, KEY);
        assertThatThrownBy(() -> folder.database().update(sql)).hasMessageContaining("append-only");
        assertThat(log.session(MONDAY)).containsExactly(entry);
    }

    @Test
    void aDamagedEntrySpoilsNoOther() {
        log.append(MONDAY, NOW, 0, List.of(KEY, KEY));
        folder.database().update("DROP TRIGGER log_entry_never_updated");
        folder.database().update("UPDATE log_entry SET data = '{\"key\":' WHERE sequence = 1");
        List<LogEntry> entries = log.session(MONDAY);
        assertThat(entries.get(0).event()).isInstanceOf(UnreadableEvent.class);
        assertThat(entries.get(1).event()).isEqualTo(KEY);
        assertThat(folder.outbox().next(10))
                .containsExactly(new Outbox.Damaged(1), new Outbox.Entry(2, entries.get(1)));
    }

    @Test
    void numbersWithoutHolesUnderConcurrentAppends() {
        Runnable appends = () -> IntStream.range(0, 20).forEach(i -> log.append(MONDAY, NOW, 0, List.of(KEY, KEY)));
        Stream.generate(() -> CompletableFuture.runAsync(appends, work -> new Thread(work).start()))
                .limit(4)
                .toList()
                .forEach(CompletableFuture::join);
        assertThat(log.session(MONDAY))
                .extracting(LogEntry::sequence)
                .isEqualTo(IntStream.rangeClosed(1, 160).boxed().toList());
    }

    @Test
    void tellsListenersAfterwardsAndSurvivesThem() {
        List<Integer> seen = new ArrayList<>();
        log.onAppend(() -> {
            throw new IllegalStateException("a listener that this test makes fail");
        });
        log.onAppend(() -> seen.add(log.session(MONDAY).size()));
        append(MONDAY, KEY);
        assertThat(seen).containsExactly(1);
    }

    private LogEntry append(UUID session, SessionEvent event) {
        return log.append(session, NOW, 0, List.of(event)).get(0);
    }
}
