package org.tsutae.server.text;

import java.util.Locale;
import java.util.stream.Stream;
import org.springframework.context.MessageSource;

/** A form that must be filled in again, or an act that the rules do not allow just now. Nothing was changed. */
public final class InvalidInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] arguments;

    /** Takes the end of a {@code server.invalid.…} message key, and that message's arguments. */
    public InvalidInput(String fault, Object... arguments) {
        super(fault);
        this.arguments = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
    }

    public static void unless(boolean condition, String fault, Object... arguments) {
        if (!condition) {
            throw new InvalidInput(fault, arguments);
        }
    }

    public String explain(MessageSource messages, Locale locale) {
        return messages.getMessage("server.invalid." + getMessage(), arguments, locale);
    }
}
