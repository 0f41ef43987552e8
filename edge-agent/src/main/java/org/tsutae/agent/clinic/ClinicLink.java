package org.tsutae.agent.clinic;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tsutae.agent.clinic.SyncStatus.State;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.study.KnownTerms;
import org.tsutae.sync.Home;
import org.tsutae.sync.Pairing;
import org.tsutae.sync.PairingLink;

/** The agent's link to its clinic. Only {@link #pair} and {@link #syncAndWait} wait for the network; the rest happens on one background thread. */
public final class ClinicLink implements KnownTerms, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ClinicLink.class);
    private static final Duration CLOSE_WAIT = Duration.ofSeconds(10);

    private final AgentFolder folder;
    private final Clock clock;
    private final Pace pace;
    private final StoredPairing pairing;
    private final Alarm alarm = new Alarm();
    private final Thread thread = new Thread(this::run, "tsutae-sync");
    private final Object pairingTurn = new Object();
    private volatile @Nullable Courier courier;
    private volatile boolean closed;

    public ClinicLink(AgentFolder folder, Clock clock) {
        this(folder, clock, Pace.USUAL);
    }

    ClinicLink(AgentFolder folder, Clock clock, Pace pace) {
        this.folder = folder;
        this.clock = clock;
        this.pace = pace;
        this.pairing = new StoredPairing(folder);
    }

    /** Begins to sync, now or once paired. Items that were set aside get another try, as their cause may be gone. */
    public synchronized void start() {
        if (thread.getState() == Thread.State.NEW) {
            folder.log().onAppend(alarm::noteAppend);
            thread.setDaemon(true);
            thread.start();
        }
    }

    /**
     * Pairs, or pairs anew, and queues all that the folder holds.
     *
     * @throws PairingFailure and changes nothing, if the server cannot be reached, verified or persuaded
     */
    public Home pair(PairingLink link, String deviceName) {
        // In turn, so that the token kept here is the last one that the server gave.
        synchronized (pairingTurn) {
            Pairing.Grant grant = PairingCall.make(link, folder.agentId(), deviceName, pace.timeout());
            pairing.replace(link, grant, clock.instant());
            alarm.demand();
            return grant.home();
        }
    }

    /** Has the background thread check in and send without further waiting. Returns at once. */
    public void syncNow() {
        alarm.demand();
    }

    /**
     * Sends all that can go, on this thread, for a link that has not been started.
     *
     * @throws IllegalStateException with the cause, if the agent is not paired or a call fails
     */
    public void syncAndWait() {
        Courier active = courierFor(pairing.current()
                .orElseThrow(() -> new IllegalStateException("this folder is not paired with a clinic")));
        Duration rest = active.step(true);
        while (rest.isZero()) {
            rest = active.step(false);
        }
        if (active.isHeldUp()) {
            throw new IllegalStateException("cannot sync: " + active.lastFailure());
        }
    }

    @Override
    public Optional<Home> home() {
        return pairing.current().map(StoredPairing.Current::home);
    }

    @Override
    public boolean revoked() {
        return pairing.current().filter(StoredPairing.Current::revoked).isPresent();
    }

    public SyncStatus status() {
        StoredPairing.Current current = pairing.current().orElse(null);
        int waiting = folder.outbox().waiting();
        int refused = folder.outbox().refused();
        int held = folder.outbox().held();
        if (current == null) {
            return new SyncStatus(State.NOT_PAIRED, null, null, waiting, refused, held, null);
        }
        return new SyncStatus(
                stateOf(current, waiting),
                current.home(),
                current.credentials().server(),
                waiting,
                refused,
                held,
                current.lastContact());
    }

    /** Breaks off a call in progress. What was not acknowledged is sent after the next start. */
    @Override
    public void close() {
        closed = true;
        thread.interrupt();
        try {
            thread.join(CLOSE_WAIT.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private State stateOf(StoredPairing.Current current, int waiting) {
        Courier active = courier;
        if (current.revoked()) {
            return State.REVOKED;
        } else if (active != null && active.serves(current.credentials()) && active.isHeldUp()) {
            return active.state();
        }
        return waiting > 0 ? State.SENDING : State.UP_TO_DATE;
    }

    private void run() {
        boolean demanded = false;
        try {
            while (!closed) {
                demanded = stepAndRest(demanded);
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns whether the rest was ended by a demand to sync. */
    private boolean stepAndRest(boolean demanded) throws InterruptedException {
        try {
            StoredPairing.Current current = pairing.current().orElse(null);
            if (current == null || current.revoked()) {
                return alarm.sleep(pace.checkIn(), false);
            }
            Courier active = courierFor(current);
            Duration rest = active.step(demanded);
            // While the server is away, appends do not hurry the next try.
            return alarm.sleep(rest, !active.isHeldUp()) || (!rest.isZero() && alarm.sleep(pace.gather(), false));
        } catch (RuntimeException e) {
            LOG.warn("Sync failed on this computer and will try again: {}", e.toString());
            return alarm.sleep(pace.checkIn(), false);
        }
    }

    private Courier courierFor(StoredPairing.Current current) {
        Courier active = courier;
        if (active == null || !active.serves(current.credentials())) {
            folder.outbox().requeueRefused();
            active = new Courier(folder, pairing, current, clock, pace);
            courier = active;
        }
        return active;
    }
}
