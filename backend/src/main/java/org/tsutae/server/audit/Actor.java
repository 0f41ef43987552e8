package org.tsutae.server.audit;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.server.access.Viewer;

/**
 * Who acted.
 *
 * @param kind a role's name, or one of the three below
 * @param id of the account or the device
 */
public record Actor(String kind, @Nullable UUID id) {
    public static final Actor ANONYMOUS = new Actor("ANONYMOUS", null);

    /** The program itself, or whoever runs its commands. */
    public static final Actor SYSTEM = new Actor("SYSTEM", null);

    public static Actor of(Viewer viewer) {
        return new Actor(viewer.role().name(), viewer.accountId());
    }

    public static Actor device(UUID deviceId) {
        return new Actor("DEVICE", deviceId);
    }
}
