package org.tsutae.agent.source;

import java.util.concurrent.TimeUnit;

/** Paces a stand-in, which could otherwise make its samples all at once. */
public interface Metronome {

    /** Returns when {@code seconds} of the patient's time have passed since the last beat. */
    void beat(double seconds, boolean hurried) throws InterruptedException;

    /** Runs {@code speed} times faster than life while hurried, so that the partner's thinking time stays real. */
    static Metronome atSpeed(double speed) {
        return new Metronome() {
            private static final long MOST_TO_CATCH_UP_NANOS = 500_000_000;
            private long dueNanos = System.nanoTime();

            @Override
            public void beat(double seconds, boolean hurried) throws InterruptedException {
                long now = System.nanoTime();
                dueNanos = Math.max(dueNanos, now - MOST_TO_CATCH_UP_NANOS)
                        + (long) (seconds * 1e9 / (hurried ? speed : 1));
                TimeUnit.NANOSECONDS.sleep(dueNanos - now);
            }
        };
    }
}
