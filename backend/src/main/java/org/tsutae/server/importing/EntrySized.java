package org.tsutae.server.importing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tsutae.protocol.Json;
import org.tsutae.sessionlog.ImportEvent;
import org.tsutae.sync.Sync;

/** Spreads a list over as many events as it takes for each to fit a log entry. */
final class EntrySized {
    /** The envelope names each blob a second time. */
    private static final int MAX_DATA_BYTES = Sync.MAX_ENTRY_BYTES / 2;

    private EntrySized() {}

    static <T> List<ImportEvent> events(List<T> items, Function<List<T>, ImportEvent> eventOf) {
        List<ImportEvent> events = new ArrayList<>();
        int from = 0;
        int bytes = 0;
        for (int i = 0; i < items.size(); i++) {
            int size = Json.write(items.get(i)).getBytes(StandardCharsets.UTF_8).length + 1;
            if (bytes + size > MAX_DATA_BYTES) {
                events.add(eventOf.apply(items.subList(from, i)));
                from = i;
                bytes = 0;
            }
            bytes += size;
        }
        if (from < items.size()) {
            events.add(eventOf.apply(items.subList(from, items.size())));
        }
        return events;
    }
}
