package org.tsutae.agent.clinic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tsutae.agent.clinic.MockClinic.answering;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.tsutae.agent.clinic.SyncStatus.State;
import org.tsutae.consent.Consent;
import org.tsutae.sync.CheckIn;
import org.tsutae.sync.Home;
import org.tsutae.sync.Sync;

class OutagesTest extends LinkedHome {

    @Test
    void sendsEachItemOnceAsItIsRecorded() {
        pairAndStart();
        for (int trial = 1; trial <= 3; trial++) {
            recordTrials(1);
            assertEverythingArrives(clinic);
            assertThat(clinic.callsTo(Sync.BLOBS)).isEqualTo(trial);
            assertThat(clinic.callsTo(Sync.ENTRIES)).isEqualTo(trial);
        }
    }

    @Test
    void reportsItsBacklogAndThenThatItIsGone() {
        recordTrials(2);
        pairAndStart();
        await(() -> clinic.checkIns.stream().anyMatch(checkIn -> checkIn.backlog() == 0));
        assertThat(clinic.checkIns).first().isEqualTo(new CheckIn(1, NOW, 6, "unpackaged"));
    }

    @Test
    void checksInUnaskedAndLearnsOfChanges() {
        restart(new Pace(QUICK.gather(), Duration.ofMillis(20), QUICK.firstRetry(), QUICK.timeout()));
        pairAndStart();
        await(() -> clinic.checkIns.size() >= 3);
        Home moved = new Home(
                1,
                clinic.home.patientId(),
                "見本 太郎",
                "en",
                "Another Clinic",
                Instant.EPOCH,
                List.of(),
                Consent.NONE,
                List.of(),
                false,
                null,
                null);
        clinic.home = moved;
        await(() -> moved.equals(link.status().home()));
    }

    @Test
    void deliversWhenTheServerReturnsEvenAfterARestart() {
        pairAndStart();
        clinic.goDown();
        recordTrials(3);
        awaitState(State.OFFLINE);
        restart(QUICK);
        link.start();
        awaitState(State.OFFLINE);
        assertThat(link.status())
                .isEqualTo(
                        new SyncStatus(State.OFFLINE, clinic.home, clinic.link().server(), 9, 0, 0, NOW));
        clinic.comeBack(clinic.identity);
        assertEverythingArrives(clinic);
    }

    @Test
    void repeatsABatchWhoseReplyWasLost() {
        clinic.once(Sync.ENTRIES, (call, body) -> clinic.store(body));
        recordTrials(2);
        pairAndStart();
        assertEverythingArrives(clinic);
        assertThat(clinic.callsTo(Sync.ENTRIES)).isEqualTo(2);
        assertThat(clinic.callsTo(Sync.BLOBS)).isEqualTo(2);
    }

    @Test
    void resumesAfterTheLastAcknowledgedBlob() {
        clinic.once(Sync.BLOBS, clinic::answerProperly);
        clinic.once(Sync.BLOBS, answering(503, ""));
        recordTrials(3);
        pairAndStart();
        assertEverythingArrives(clinic);
        assertThat(clinic.callsTo(Sync.BLOBS)).isEqualTo(4);
    }

    @Test
    void takesNothingButAProperAnswerForAnAcknowledgement() {
        List.of(answering(200, "<html>Back soon</html>"), answering(429, ""), answering(404, ""))
                .forEach(fault -> clinic.once(Sync.BLOBS, fault));
        List.of(
                        answering(500, ""),
                        answering(204, ""),
                        answering(200, "<html>Back soon</html>"),
                        answering(200, "{\"version\":1,\"receipts\":[{\"status\":\"STORED\"}]}"),
                        answering(200, "{\"version\":1,\"receipts\":[{\"status\":\"STORED\"},{\"status\":\"MAYBE\"}]}"),
                        answering(
                                200, "{\"version\":2,\"receipts\":[{\"status\":\"STORED\"},{\"status\":\"STORED\"}]}"))
                .forEach(fault -> clinic.once(Sync.ENTRIES, fault));
        recordTrials(1);
        pairAndStart();
        assertEverythingArrives(clinic);
        assertThat(clinic.faultsAreSpent()).isTrue();
    }

    @Test
    void hangsUpOnAReplyThatStallsOrNeverEnds() {
        link.pair(clinic.link(), "Laptop");
        restart(new Pace(QUICK.gather(), QUICK.checkIn(), QUICK.firstRetry(), Duration.ofSeconds(2)));
        clinic.once(Sync.ENTRIES, (call, body) -> {
            call.sendResponseHeaders(200, 100);
            call.getResponseBody().write('{');
            call.getResponseBody().flush();
            new CountDownLatch(1).await();
        });
        clinic.once(Sync.ENTRIES, (call, body) -> {
            call.sendResponseHeaders(200, 0);
            while (!Thread.currentThread().isInterrupted()) {
                call.getResponseBody().write(new byte[1 << 16]);
            }
        });
        recordTrials(1);
        link.start();
        assertEverythingArrives(clinic);
        assertThat(clinic.faultsAreSpent()).isTrue();
    }

    @Test
    void theBedsideAndClosingNeverWaitForAHungServer() {
        restart(new Pace(QUICK.gather(), QUICK.checkIn(), QUICK.firstRetry(), Duration.ofHours(1)));
        clinic.once(Sync.ENTRIES, (call, body) -> new CountDownLatch(1).await());
        recordTrials(1);
        pairAndStart();
        await(clinic::faultsAreSpent);

        recordTrials(1);
        link.syncNow();
        assertThat(link.status().state()).isEqualTo(State.SENDING);
        link.close();
        assertThat(link.status().waiting()).as("all but the acknowledged chunk").isEqualTo(5);
        restart(QUICK);
        link.start();
        assertEverythingArrives(clinic);
    }

    @Test
    void checksInWhenAsked() {
        pairAndStart();
        await(() -> !clinic.checkIns.isEmpty());
        clinic.home = new Home(
                1,
                clinic.home.patientId(),
                "見本 太郎",
                "en",
                "Another Clinic",
                Instant.EPOCH,
                List.of(),
                Consent.NONE,
                List.of(),
                false,
                null,
                null);
        link.syncNow();
        await(() -> clinic.home.equals(link.status().home()));
    }

    @Test
    void sendsNothingWhileAnotherKeyAnswers() {
        link.pair(clinic.link(), "Laptop");
        clinic.comeBack(Identity.forAddress(MockClinic.LOOPBACK));
        recordTrials(1);
        link.start();
        awaitState(State.UNTRUSTED);
        assertThat(clinic.calls).containsExactly(Sync.PAIRINGS);
        clinic.comeBack(clinic.identity);
        assertEverythingArrives(clinic);
    }

    @Test
    void revocationStopsTheFlowUntilPairedAgainAndDeletesNothing() {
        link.pair(clinic.link(), "Laptop");
        clinic.revoke();
        recordTrials(1);
        link.start();
        awaitState(State.REVOKED);
        restart(QUICK);
        link.start();
        recordTrials(1);
        link.syncNow();
        assertThat(link.status().state()).isEqualTo(State.REVOKED);
        assertThat(link.status().waiting()).isEqualTo(6);

        link.pair(clinic.link(), "Laptop");
        assertEverythingArrives(clinic);
        assertThat(clinic.calls).startsWith(Sync.PAIRINGS, Sync.CHECK_INS, Sync.PAIRINGS);
    }

    @Test
    void outlivesAFolderThatCannotBeWritten() {
        link.pair(clinic.link(), "Laptop");
        recordTrials(1);
        clinic.once(Sync.ENTRIES, (call, body) -> {
            folder.database().update("PRAGMA query_only = 1");
            clinic.answerProperly(call, body);
        });
        link.start();
        awaitState(State.OFFLINE);
        assertThat(link.status().waiting()).isEqualTo(3);
        folder.database().update("PRAGMA query_only = 0");
        assertEverythingArrives(clinic);
    }
}
