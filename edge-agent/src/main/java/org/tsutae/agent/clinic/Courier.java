package org.tsutae.agent.clinic;

import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tsutae.agent.Release;
import org.tsutae.agent.clinic.StoredPairing.Credentials;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.store.Outbox;
import org.tsutae.agent.store.StoreException;
import org.tsutae.sync.CheckIn;
import org.tsutae.sync.Home;
import org.tsutae.sync.Sync;

/** Carries the outbox to the server under one pairing, a step at a time. Only the sync thread steps. */
final class Courier {
    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);

    private final AgentFolder folder;
    private final StoredPairing pairing;
    private final Credentials credentials;
    private final Clock clock;
    private final Pace pace;
    private final ServerLine line;

    private long checkInDueNanos = System.nanoTime();
    private int reportedBacklog;
    private int failures;
    private volatile SyncStatus.State state = SyncStatus.State.SENDING;

    Courier(AgentFolder folder, StoredPairing pairing, Credentials credentials, Clock clock, Pace pace) {
        this.folder = folder;
        this.pairing = pairing;
        this.credentials = credentials;
        this.clock = clock;
        this.pace = pace;
        this.line = new ServerLine(credentials.server(), credentials.key(), credentials.token(), pace.timeout());
    }

    boolean serves(Credentials other) {
        return credentials.equals(other);
    }

    boolean isHeldUp() {
        return state != SyncStatus.State.SENDING;
    }

    SyncStatus.State state() {
        return state;
    }

    /** Checks in if it is time, sends one stretch of the outbox, and returns how long to wait before the next step. */
    Duration step(boolean checkInNow) {
        try {
            // After a failure too: a server may hang up on an upload where it would answer a check-in with 401.
            if (checkInNow || isHeldUp() || untilCheckIn().isNegative()) {
                checkIn();
            }
            List<Outbox.Item> items = folder.outbox().next(Sync.MAX_BATCH_ENTRIES);
            if (!items.isEmpty()) {
                ship(items);
            } else if (reportedBacklog > 0) {
                checkIn();
            }
            failures = 0;
            state = SyncStatus.State.SENDING;
            return items.isEmpty() ? untilCheckIn() : Duration.ZERO;
        } catch (CallFailure e) {
            return backOff(e.kind(), e);
        } catch (StoreException e) {
            return backOff(CallFailure.Kind.AWAY, e);
        }
    }

    private void checkIn() throws CallFailure {
        int backlog = folder.outbox().waiting();
        Home home = line.post(Sync.CHECK_INS, new CheckIn(Sync.VERSION, clock.instant(), backlog, Release.VERSION))
                .read(Home.class);
        pairing.checkedIn(credentials, home, clock.instant());
        reportedBacklog = backlog;
        checkInDueNanos = System.nanoTime() + pace.checkIn().toNanos();
    }

    private void ship(List<Outbox.Item> items) throws CallFailure {
        Shipment shipment = new Shipment(line, folder.blobs());
        try {
            shipment.send(items);
        } finally {
            pairing.settle(credentials, shipment.outcomes());
            long refused = shipment.outcomes().stream()
                    .filter(outcome -> outcome.refusal() != null)
                    .count();
            if (refused > 0) {
                LOG.warn("Sync set aside {} of its items and went on. They are kept here.", refused);
            }
        }
    }

    private Duration backOff(CallFailure.Kind kind, Exception failure) {
        SyncStatus.State before = state;
        state = switch (kind) {
            case AWAY, GARBLED -> SyncStatus.State.OFFLINE;
            case UNTRUSTED_CERTIFICATE, WRONG_KEY -> SyncStatus.State.UNTRUSTED;
            case REVOKED -> {
                pairing.revoke(credentials);
                yield SyncStatus.State.REVOKED;
            }
        };
        if (state != before && !Thread.currentThread().isInterrupted()) {
            LOG.warn("Cannot sync with {} ({}). Everything is kept here.", credentials.server(), failure.getMessage());
        }
        return pace.retryAfter(++failures, ThreadLocalRandom.current().nextDouble());
    }

    private Duration untilCheckIn() {
        return Duration.ofNanos(checkInDueNanos - System.nanoTime());
    }
}
