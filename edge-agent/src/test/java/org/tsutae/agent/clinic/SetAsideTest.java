package org.tsutae.agent.clinic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tsutae.agent.clinic.MockClinic.answering;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tsutae.agent.clinic.SyncStatus.State;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.SignalEvent.SamplesRecorded;
import org.tsutae.sessionlog.WordEvent.KeyFound;
import org.tsutae.sync.Delivery;
import org.tsutae.sync.Sync;

/** Limits are kept, and no one item holds up the rest. */
class SetAsideTest extends LinkedHome {
    private static final KeyFound SMALL = new KeyFound("E,A,A");

    @Test
    void goesOnPastARefusalAndAConflictAndOffersThemAgainAfterARestart() {
        List<LogEntry> entries = record(Collections.nCopies(5, SMALL));
        clinic.verdicts.put(entries.get(1).id(), Delivery.Status.REFUSED);
        clinic.verdicts.put(entries.get(3).id(), Delivery.Status.CONFLICT);
        pairAndStart();
        assertSetAside(2);
        assertThat(clinic.entries()).extracting(LogEntry::sequence).containsExactly(1, 3, 5);
        assertThat(folder.log().session(SESSION)).isEqualTo(entries);

        clinic.verdicts.remove(entries.get(1).id());
        restart(QUICK);
        link.start();
        await(() -> clinic.entries().size() == 4);
        assertSetAside(1);
    }

    @Test
    void findsTheOneEntryThatSpoilsABatch() {
        for (int i = 0; i < 10; i++) {
            clinic.once(Sync.ENTRIES, (call, body) -> {
                if (new String(body, StandardCharsets.UTF_8).contains("spoiler")) {
                    MockClinic.reply(call, 400, "{\"detail\":\"unreadable\"}");
                } else {
                    clinic.answerProperly(call, body);
                }
            });
        }
        record(List.of(SMALL, SMALL, new KeyFound("spoiler"), SMALL, SMALL));
        pairAndStart();
        assertSetAside(1);
        assertThat(clinic.entries()).extracting(LogEntry::sequence).containsExactly(1, 2, 4, 5);
    }

    @Test
    void goesOnPastBlobsThatAreRefusedDamagedOrMissing() throws IOException {
        List<Sha256> chunks = recordTrials(4).stream()
                .flatMap(entry -> entry.blobs().stream())
                .toList();
        clinic.once(Sync.BLOBS + chunks.get(0), answering(422, ""));
        Files.writeString(fileOf(chunks.get(1)), "rot");
        Files.delete(fileOf(chunks.get(2)));
        pairAndStart();
        assertSetAside(3);
        assertThat(clinic.blobs).containsExactly(chunks.get(3));
        assertThat(clinic.entries()).hasSize(8);
        assertThat(fileOf(chunks.get(1))).exists();
    }

    @Test
    void goesOnPastAnEntryThatIsDamagedHere() {
        record(List.of(SMALL, SMALL, SMALL));
        folder.database().update("DROP TRIGGER log_entry_never_updated");
        folder.database().update("UPDATE log_entry SET at = 'rot' WHERE sequence = 2");
        pairAndStart();
        assertSetAside(1);
        assertThat(clinic.entries()).extracting(LogEntry::sequence).containsExactly(1, 3);
    }

    @Test
    void keepsAtHomeWhatIsTooLarge() {
        Sha256 huge = folder.blobs().put(new byte[Sync.MAX_BLOB_BYTES + 1]);
        record(List.of(new SamplesRecorded(huge), new KeyFound("あ".repeat(Sync.MAX_ENTRY_BYTES / 3)), SMALL));
        pairAndStart();
        assertSetAside(2);
        assertThat(clinic.callsTo(Sync.BLOBS)).isZero();
        assertThat(clinic.entries()).extracting(LogEntry::sequence).containsExactly(1, 3);
    }

    @Test
    void fillsBatchesUpToTheLimitOnEntries() {
        record(Collections.nCopies(5 * Sync.MAX_BATCH_ENTRIES + 1, SMALL));
        pairAndStart();
        assertEverythingArrives(clinic);
        assertThat(clinic.callsTo(Sync.ENTRIES)).isEqualTo(6);
    }

    @Test
    void fillsBatchesUpToTheLimitOnBytes() {
        record(Collections.nCopies(40, new KeyFound("あ".repeat(20_000))));
        pairAndStart();
        assertEverythingArrives(clinic);
        assertThat(clinic.callsTo(Sync.ENTRIES)).isEqualTo(2);
    }

    @Test
    void getsUnderAProxysSmallerLimit() {
        clinic.maxMessageBytes = 2_000;
        record(Collections.nCopies(30, SMALL));
        pairAndStart();
        assertEverythingArrives(clinic);
    }

    private void assertSetAside(int count) {
        awaitState(State.UP_TO_DATE);
        assertThat(link.status().refused()).isEqualTo(count);
    }

    private Path fileOf(Sha256 chunk) {
        return path.resolve("blobs").resolve(chunk.hex().substring(0, 2)).resolve(chunk.hex());
    }
}
