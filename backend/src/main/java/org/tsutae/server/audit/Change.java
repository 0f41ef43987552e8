package org.tsutae.server.audit;

import org.jspecify.annotations.Nullable;

/** A field's old and new value. One that was or became empty has none. */
public record Change(
        String field, @Nullable String from, @Nullable String to) {}
