package org.tsutae.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Collects a file's events, within limits that keep them a small part of the memory. */
public final class EventList {
    static final int MAX_LABEL_LENGTH = 1000;

    private static final int MAX_DISTINCT_CHARACTERS = 10_000_000;

    private final List<Recording.Event> events = new ArrayList<>();
    private final Map<String, String> labels = new HashMap<>();
    private int characters;

    /** A duration that is not a positive number counts as none. */
    public void add(String label, double onsetSeconds, double durationSeconds) {
        if (events.size() == Contents.MAX_EVENTS) {
            throw new RecordingException("it has more than " + Contents.MAX_EVENTS + " events");
        } else if (label.length() > MAX_LABEL_LENGTH) {
            throw new RecordingException("an event's label has more than " + MAX_LABEL_LENGTH + " characters");
        }
        String known = labels.putIfAbsent(label, label);
        characters += known == null ? label.length() : 0;
        if (characters > MAX_DISTINCT_CHARACTERS) {
            throw new RecordingException("its labels have more than " + MAX_DISTINCT_CHARACTERS + " characters in all");
        }
        boolean lasts = durationSeconds > 0 && Double.isFinite(durationSeconds);
        events.add(new Recording.Event(known == null ? label : known, onsetSeconds, lasts ? durationSeconds : 0));
    }

    public List<Recording.Event> toList() {
        return List.copyOf(events);
    }
}
