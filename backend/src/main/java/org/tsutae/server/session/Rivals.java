package org.tsutae.server.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.tsutae.sessionlog.LogEntry;

/** Entries by the two things that no other may share: the id, and the place in a session. */
final class Rivals {
    private final Map<UUID, StoredEntry> byId = new HashMap<>();
    private final Map<Place, StoredEntry> byPlace = new HashMap<>();

    private record Place(UUID sessionId, int sequence) {
        static Place of(LogEntry entry) {
            return new Place(entry.sessionId(), entry.sequence());
        }
    }

    void add(LogEntry entry, StoredEntry stored) {
        byId.put(entry.id(), stored);
        byPlace.put(Place.of(entry), stored);
    }

    List<StoredEntry> of(LogEntry entry) {
        return Stream.concat(Stream.ofNullable(byId.get(entry.id())), Stream.ofNullable(byPlace.get(Place.of(entry))))
                .distinct()
                .toList();
    }
}
