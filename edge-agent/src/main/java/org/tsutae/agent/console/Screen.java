package org.tsutae.agent.console;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A template under {@code templates/console} and the values it shows. */
final class Screen {
    private final String template;
    private final Map<String, @Nullable Object> values = new HashMap<>();

    Screen(String template) {
        this.template = template;
    }

    Screen with(String name, @Nullable Object value) {
        values.put(name, value instanceof Optional<?> optional ? optional.orElse(null) : value);
        return this;
    }

    String template() {
        return template;
    }

    Map<String, @Nullable Object> values() {
        return values;
    }
}
