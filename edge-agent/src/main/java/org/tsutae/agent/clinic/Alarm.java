package org.tsutae.agent.clinic;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Where the sync thread sleeps. A call that comes while it is awake ends its next sleep, so none is missed. */
final class Alarm {
    private boolean appended;
    private boolean demanded;

    synchronized void noteAppend() {
        appended = true;
        notifyAll();
    }

    synchronized void demand() {
        demanded = true;
        notifyAll();
    }

    /** Returns whether a sync was demanded. */
    synchronized boolean sleep(Duration longest, boolean wakeOnAppend) throws InterruptedException {
        long start = System.nanoTime();
        long leftNanos = longest.toNanos();
        while (leftNanos > 0 && !demanded && !(wakeOnAppend && appended)) {
            TimeUnit.NANOSECONDS.timedWait(this, leftNanos);
            leftNanos = longest.toNanos() - (System.nanoTime() - start);
        }
        boolean wasDemanded = demanded;
        appended = false;
        demanded = false;
        return wasDemanded;
    }
}
