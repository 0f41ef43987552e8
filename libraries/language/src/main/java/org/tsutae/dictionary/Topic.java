package org.tsutae.dictionary;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a family might ask about. A word has any number of topics. */
public enum Topic {
    CARE,
    FEELING("emotion"),
    BODY("bodies"),
    HEALTH,
    PEOPLE("person"),
    ANIMAL,
    PLANT,
    FOOD("drink"),
    PLACE,
    TRANSPORT("transportation", "vehicle"),
    NATURE,
    HOME,
    CLOTHING("clothes"),
    TIME,
    COLOUR("color"),
    SPORT,
    CULTURE,
    WORK;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> otherNames;

    Topic(String... otherNames) {
        this.otherNames = List.of(otherNames);
    }

    /** The name used in files and commands, such as {@code animal}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * The topic with this name, in any case, singular or plural.
     *
     * @throws IllegalArgumentException listing the topics, if there is none
     */
    public static Topic of(String name) {
        String typed = name.strip().toLowerCase(Locale.ROOT);
        String singular = typed.endsWith("s") ? typed.substring(0, typed.length() - 1) : typed;
        for (Topic topic : values()) {
            if (topic.isCalled(typed) || topic.isCalled(singular)) {
                return topic;
            }
        }
        String ids = Arrays.stream(values()).map(Topic::id).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("Unknown topic \"" + name + "\": use one of " + ids + ".");
    }

    private boolean isCalled(String name) {
        return id().equals(name) || otherNames.contains(name);
    }
}
