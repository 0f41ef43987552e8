package org.tsutae.agent.wording;

import org.jspecify.annotations.Nullable;

/** A partner's request that cannot be met. Nothing has been logged, and the message tells them what to do. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final String NOT_NOW = "notNow";

    private final String key;
    private final transient Object[] arguments;

    public Refusal(String key, Object... arguments) {
        super(key);
        this.key = key;
        this.arguments = arguments.clone();
    }

    /** Guards a move that no current screen offers: it came from a stale page or a double click. */
    public static void unless(boolean allowed) {
        if (!allowed) {
            throw notNow();
        }
    }

    public static <T> T required(@Nullable T value) {
        if (value == null) {
            throw notNow();
        }
        return value;
    }

    public static Refusal notNow() {
        return new Refusal(NOT_NOW);
    }

    public String explain(Messages messages) {
        return messages.get("problem." + key, arguments);
    }
}
