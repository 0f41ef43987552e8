package org.tsutae.agent.clinic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent.SamplesRecorded;
import org.tsutae.sessionlog.WordEvent.KeyFound;

/** A real folder and link, and a mock clinic, for each test. */
abstract class LinkedHome {
    static final Instant NOW = Instant.parse("2026-01-05T10:00:00Z");
    static final UUID SESSION = new UUID(0, 1);
    /** Never checks in by the clock, so that whatever is sent was sent for another reason. */
    static final Pace QUICK =
            new Pace(Duration.ofMillis(5), Duration.ofHours(1), Duration.ofMillis(5), Duration.ofSeconds(30));

    @TempDir
    Path path;

    final MockClinic clinic = new MockClinic();
    AgentFolder folder;
    ClinicLink link;
    private int chunks;

    @BeforeEach
    void open() {
        open(QUICK);
    }

    @AfterEach
    void close() {
        link.close();
        folder.close();
        clinic.close();
    }

    void restart(Pace pace) {
        link.close();
        folder.close();
        open(pace);
    }

    void pairAndStart() {
        link.pair(clinic.link(), "Laptop");
        link.start();
    }

    /** Each trial is three items: a chunk, the entry that names it, and another entry. */
    List<LogEntry> recordTrials(int count) {
        List<SessionEvent> events = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            events.add(new SamplesRecorded(
                    folder.blobs().put(ByteBuffer.allocate(100).putInt(chunks++).array())));
            events.add(new KeyFound("え,あ,あ"));
        }
        return record(events);
    }

    List<LogEntry> record(List<? extends SessionEvent> events) {
        return folder.log().append(SESSION, NOW, 0, events);
    }

    void awaitState(SyncStatus.State state) {
        await(() -> link.status().state() == state);
    }

    void await(BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > Duration.ofMinutes(1).toNanos()) {
                throw new AssertionError("gave up waiting at " + link.status() + " after " + clinic.calls);
            }
            LockSupport.parkNanos(Duration.ofMillis(2).toNanos());
        }
    }

    void assertEverythingArrives(MockClinic at) {
        awaitState(SyncStatus.State.UP_TO_DATE);
        assertThat(at.entries()).isNotEmpty().isEqualTo(folder.log().session(SESSION));
        assertThat(at.early).isEmpty();
        assertThat(link.status().refused()).isZero();
    }

    private void open(Pace pace) {
        folder = AgentFolder.open(path);
        link = new ClinicLink(folder, Clock.fixed(NOW, ZoneOffset.UTC), pace);
    }
}
