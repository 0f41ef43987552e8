package org.tsutae.agent.commands;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.tsutae.recording.Progress;

/** Tells progress every few seconds, and so never for a short task. */
final class ProgressLines implements Progress {
    private static final long EVERY_NANOS = TimeUnit.SECONDS.toNanos(3);

    private final Consumer<String> lines;
    private final LongSupplier nanos;
    private long lastNanos;

    ProgressLines(Consumer<String> lines, LongSupplier nanos) {
        this.lines = lines;
        this.nanos = nanos;
        lastNanos = nanos.getAsLong();
    }

    @Override
    public void at(String step, double share) {
        long now = nanos.getAsLong();
        if (now - lastNanos >= EVERY_NANOS) {
            lastNanos = now;
            lines.accept(step + ": " + (int) (100 * share) + " %");
        }
    }
}
