package org.tsutae.server.access;

import java.util.Map;
import java.util.UUID;

/** The studies that an account can be assigned to. Their titles are all that an administrator sees of them. */
public interface StudyNames {
    /** By id, in the order of the titles. */
    Map<UUID, String> titles();
}
