package org.tsutae.agent.wording;

import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.ResourceBundle;
import org.tsutae.language.Language;

/** The bedside's message bundles in one language. */
public final class Messages {
    private static final List<String> BUNDLES = List.of(
            "messages.console",
            "messages.devices",
            "messages.eeg",
            "messages.questions",
            "messages.shared",
            "messages.spellers");

    // Without this, English would fall back to the machine's own language.
    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    private final Locale locale;

    private Messages(Locale locale) {
        this.locale = locale;
    }

    public static Messages in(Language language) {
        return new Messages(Locale.forLanguageTag(language.code()));
    }

    public Locale locale() {
        return locale;
    }

    public String get(String key, Object... arguments) {
        for (String name : BUNDLES) {
            ResourceBundle bundle = ResourceBundle.getBundle(name, locale, NO_FALLBACK);
            if (bundle.containsKey(key)) {
                String pattern = bundle.getString(key);
                return arguments.length == 0 ? pattern : new MessageFormat(pattern, locale).format(arguments);
            }
        }
        throw new IllegalArgumentException("no message is called " + key);
    }
}
