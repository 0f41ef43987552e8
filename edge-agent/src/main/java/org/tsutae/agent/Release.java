package org.tsutae.agent;

import java.util.Objects;

/** Which release of the agent this is. */
public final class Release {
    public static final String VERSION =
            Objects.requireNonNullElse(Release.class.getPackage().getImplementationVersion(), "unpackaged");

    private Release() {}
}
