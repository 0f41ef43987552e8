package org.tsutae.sessionlog;

import java.util.UUID;

/** The person at the bedside. */
public record Partner(UUID id, String name) {
    /** Stands for any partner before those who may not know the name. */
    public static final Partner NAMELESS = new Partner(new UUID(0, 0), "—");

    public boolean nameless() {
        return equals(NAMELESS);
    }
}
