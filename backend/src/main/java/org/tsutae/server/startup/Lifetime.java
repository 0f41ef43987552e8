package org.tsutae.server.startup;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.slf4j.LoggerFactory;

/** What has been opened so far. Closing it, even halfway through a start, closes each part, the last one first. */
public final class Lifetime implements AutoCloseable {
    private final Deque<AutoCloseable> parts = new ArrayDeque<>();
    private volatile boolean closed;

    /** Opens one part. */
    public interface Opener<T> {
        T open() throws IOException;
    }

    public <T extends AutoCloseable> T open(Opener<T> opener) throws IOException {
        synchronized (parts) {
            if (closed) {
                throw new IOException("stopped while starting");
            }
            T part = opener.open();
            parts.push(part);
            return part;
        }
    }

    /** The one of that type that was opened last. */
    public <T> T part(Class<T> type) {
        synchronized (parts) {
            return parts.stream()
                    .filter(type::isInstance)
                    .map(type::cast)
                    .findFirst()
                    .orElseThrow();
        }
    }

    @Override
    public void close() {
        closed = true;
        synchronized (parts) {
            while (!parts.isEmpty()) {
                try {
                    parts.pop().close();
                } catch (Exception e) {
                    LoggerFactory.getLogger(Lifetime.class).warn("could not stop cleanly: {}", e.getMessage());
                }
            }
        }
    }
}
