package org.tsutae.server.access;

import java.util.Optional;

/** Says who makes the request that this thread is serving. */
public interface Viewers {
    Optional<Viewer> current();
}
