package org.tsutae.language;

import java.util.Locale;

/** A language in which a patient can give a word. */
public enum Language {
    EN,
    JA;

    /** The ISO 639-1 code: {@code en} or {@code ja}. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The language with this code, in any case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Language of(String code) {
        for (Language language : values()) {
            if (language.code().equalsIgnoreCase(code.strip())) {
                return language;
            }
        }
        throw new IllegalArgumentException("Unknown language \"" + code + "\": use en or ja.");
    }
}
