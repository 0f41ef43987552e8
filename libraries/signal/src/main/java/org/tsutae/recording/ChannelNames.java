package org.tsutae.recording;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Finds channels by the names that people type. */
public final class ChannelNames {
    private static final int MAX_LISTED = 80;

    private ChannelNames() {}

    public static int indexOf(String name, List<String> names) {
        int index = names.contains(name)
                ? names.indexOf(name)
                : names.stream().map(ChannelNames::fold).toList().indexOf(fold(name));
        if (index < 0) {
            throw new RecordingException("The recording has no channel '" + name + "'; it has " + listed(names));
        }
        return index;
    }

    static String listed(List<String> names) {
        String first = names.stream().limit(MAX_LISTED).collect(Collectors.joining(", "));
        return names.size() > MAX_LISTED ? first + " and " + (names.size() - MAX_LISTED) + " more" : first;
    }

    private static String fold(String name) {
        return name.strip().replaceFirst("\\.+$", "").toLowerCase(Locale.ROOT);
    }
}
