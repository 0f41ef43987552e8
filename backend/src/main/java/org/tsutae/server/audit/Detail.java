package org.tsutae.server.audit;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an entry says in people's words. The chain holds only its hash, so that it can be erased.
 *
 * @param salt keeps a name from being guessed from that hash
 */
record Detail(String salt, List<Change> changes, @Nullable String reason) {
    static final Detail NONE = new Detail("", List.of(), null);
}
