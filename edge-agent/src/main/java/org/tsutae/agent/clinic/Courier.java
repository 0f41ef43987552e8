package org.tsutae.agent.clinic;

import java.security.SecureRandom;
import java.time.Clock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tsutae.agent.Release;
import org.tsutae.agent.clinic.StoredPairing.Credentials;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.store.Outbox;
import org.tsutae.agent.store.StoreException;
import org.tsutae.agent.vocabulary.OurWords;
import org.tsutae.sync.CheckIn;
import org.tsutae.sync.Home;
import org.tsutae.sync.Rotation;
import org.tsutae.sync.Sync;

/** Carries the outbox to the server under one pairing, a step at a time. Only the sync thread steps. */
final class Courier {
    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int TOKEN_BYTES = 32;

    private final AgentFolder folder;
    private final StoredPairing pairing;
    private final Clock clock;
    private final Pace pace;
    private final ServerLine line;
    private final Sieve sieve;
    private final WordExchange words;
    private final PinnedModels models;
    private volatile Credentials credentials;
    private Home home;
    private long roundDueNanos = System.nanoTime();
    private boolean wordsDue;
    private boolean rotationDue;
    private int reportedBacklog;
    private int failures;
    private String lastFailure = "";
    private volatile SyncStatus.State state = SyncStatus.State.SENDING;

    Courier(AgentFolder folder, StoredPairing pairing, StoredPairing.Current current, Clock clock, Pace pace) {
        this.folder = folder;
        this.pairing = pairing;
        this.credentials = current.credentials();
        this.home = current.home();
        this.clock = clock;
        this.pace = pace;
        this.line = new ServerLine(credentials.server(), credentials.key(), credentials.token(), pace.timeout());
        this.sieve = new Sieve(folder);
        this.words = new WordExchange(line, new OurWords(folder));
        this.models = new PinnedModels(line, folder.blobs());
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

    String lastFailure() {
        return lastFailure;
    }

    /** Checks in and sends one stretch of the outbox, and returns how long to wait before the next step. */
    Duration step(boolean demanded) {
        try {
            // After a failure too: a server may hang up on an upload where it would answer a check-in with 401.
            boolean round = demanded || isHeldUp() || untilRound().isNegative();
            if (round) {
                roundDueNanos = System.nanoTime() + pace.checkIn().toNanos();
                wordsDue = true;
                rotationDue = true;
            }
            sieve.sortAhead(home, this::settle);
            int backlog = folder.outbox().waiting();
            boolean busy = (round || backlog > 0 || reportedBacklog > 0) && checkInAndShip(backlog);
            failures = 0;
            state = SyncStatus.State.SENDING;
            if (!busy && wordsDue) {
                wordsDue = false;
                models.fetch(home);
                words.run(home, write -> pairing.whileCurrent(credentials, write));
            }
            return busy ? Duration.ZERO : untilRound();
        } catch (CallFailure e) {
            return e.kind() == CallFailure.Kind.REVOKED && takeUpNextToken() ? retryAtOnce() : backOff(e.kind(), e);
        } catch (StoreException e) {
            return backOff(CallFailure.Kind.AWAY, e);
        }
    }

    /** Always in this order, so that a withdrawal is known before anything goes. Returns whether more is to do. */
    private boolean checkInAndShip(int backlog) throws CallFailure {
        Home latest = line.post(
                        Sync.CHECK_INS,
                        new CheckIn(
                                Sync.VERSION,
                                clock.instant(),
                                backlog,
                                Release.VERSION,
                                folder.outbox().lastSentEntry().orElse(null)))
                .read(Home.class)
                .after(home);
        pairing.checkedIn(credentials, latest, clock.instant());
        home = latest;
        reportedBacklog = backlog;
        if (home.rotateToken() && rotationDue) {
            rotationDue = false;
            rotate();
        }
        List<Outbox.Item> items = folder.outbox().next(Sync.MAX_BATCH_ENTRIES);
        if (!items.isEmpty()) {
            ship(sieve.pass(items, home, this::settle));
        }
        return !items.isEmpty() || backlog > 0;
    }

    private void rotate() throws CallFailure {
        byte[] drawn = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(drawn);
        Optional<String> next = pairing.proposeToken(credentials, HexFormat.of().formatHex(drawn));
        try {
            if (next.isPresent()
                    && line.post(Sync.TOKENS, new Rotation(Sync.VERSION, next.get()))
                                    .status()
                            == 204) {
                takeUpNextToken();
            }
        } catch (CallFailure e) {
            // If the server did take it, the next call is answered with 401, and the new token is taken up then.
            LOG.info("The change of token was not confirmed ({}).", e.getMessage());
        }
    }

    private boolean takeUpNextToken() {
        Optional<Credentials> next = pairing.promoteToken(credentials);
        next.ifPresent(promoted -> {
            credentials = promoted;
            line.useToken(promoted.token());
        });
        return next.isPresent();
    }

    private Duration retryAtOnce() {
        roundDueNanos = System.nanoTime() - 1;
        return Duration.ZERO;
    }

    private void ship(List<Outbox.Item> items) throws CallFailure {
        Shipment shipment = new Shipment(line, folder.blobs(), home.wanted().bundles());
        try {
            shipment.send(items);
        } finally {
            settle(shipment.outcomes());
            long refused = shipment.outcomes().stream()
                    .filter(outcome -> outcome.state() == Outbox.State.REFUSED)
                    .count();
            if (refused > 0) {
                LOG.warn("Sync set aside {} of its items and went on. They are kept here.", refused);
            }
        }
    }

    private void settle(List<Outbox.Outcome> outcomes) {
        pairing.whileCurrent(credentials, () -> folder.outbox().settle(outcomes));
    }

    private Duration backOff(CallFailure.Kind kind, Exception failure) {
        SyncStatus.State before = state;
        lastFailure = String.valueOf(failure.getMessage());
        state = switch (kind) {
            case AWAY, GARBLED -> SyncStatus.State.OFFLINE;
            case UNTRUSTED_CERTIFICATE, WRONG_KEY -> SyncStatus.State.UNTRUSTED;
            case REVOKED -> {
                pairing.revoke(credentials);
                yield SyncStatus.State.REVOKED;
            }
        };
        if (state != before && !Thread.currentThread().isInterrupted()) {
            LOG.warn("Cannot sync with {} ({}). Everything is kept here.", credentials.server(), lastFailure);
        }
        return pace.retryAfter(++failures, ThreadLocalRandom.current().nextDouble());
    }

    private Duration untilRound() {
        return Duration.ofNanos(roundDueNanos - System.nanoTime());
    }
}
