package org.tsutae.agent.vocabulary;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.tsutae.agent.store.Settings;
import org.tsutae.agent.wording.Messages;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.language.Language;
import org.tsutae.protocol.Json;

/** The patient's short list of urgent needs, in each language. It stays in the home until one is asked about. */
public final class Needs {
    public static final int MOST = 8;
    public static final int LONGEST = 40;

    private static final int VERSION = 1;
    private static final int USUAL = 4;

    record Stored(int version, List<String> needs) {}

    private final Settings settings;

    public Needs(Settings settings) {
        this.settings = settings;
    }

    public List<String> in(Language language) {
        return settings.get(key(language))
                .map(json -> Json.read(json, Stored.class).needs())
                .orElseGet(() -> IntStream.rangeClosed(1, USUAL)
                        .mapToObj(number -> Messages.in(language).get("say.need." + number))
                        .toList());
    }

    /** Drops blanks and repeats. Throws a {@link Refusal} if none or too many remain, or one is too long. */
    public void replace(Language language, List<String> typed) {
        Set<String> seen = new HashSet<>();
        List<String> needs = typed.stream()
                .filter(need -> !need.isBlank() && seen.add(need.toLowerCase(Locale.ROOT)))
                .toList();
        if (needs.isEmpty() || needs.size() > MOST) {
            throw new Refusal("needs", MOST);
        } else if (needs.stream().anyMatch(need -> need.length() > LONGEST)) {
            throw new Refusal("tooLong", LONGEST);
        }
        settings.put(key(language), Json.write(new Stored(VERSION, needs)));
    }

    private static String key(Language language) {
        return "needs." + language.code();
    }
}
