package org.tsutae.agent.clinic;

import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.store.Outbox;
import org.tsutae.consent.Consent;
import org.tsutae.consent.Coverage;
import org.tsutae.consent.Part;
import org.tsutae.consent.Recorded;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.StudySession;
import org.tsutae.sync.Home;
import org.tsutae.sync.StudyTerms;

/** Keeps at home what no consent covers. */
final class Sieve {
    private static final int STRETCH = 2000;

    private final AgentFolder folder;
    private Set<Map.Entry<String, Consent>> sortedUnder = Set.of();
    private long sortedUpTo;

    Sieve(AgentFolder folder) {
        this.folder = folder;
    }

    /** All that decides what may leave, without what changes at every check-in. */
    static Set<Map.Entry<String, Consent>> consents(Home home) {
        Set<Map.Entry<String, Consent>> all = new HashSet<>();
        all.add(Map.entry("care", home.care()));
        home.studies().forEach(study -> all.add(Map.entry(study.studyId().toString(), study.consent())));
        return all;
    }

    /** Looks at each waiting item once, ahead of its turn, so that the backlog counts only what will go. */
    void sortAhead(Home home, Consumer<List<Outbox.Outcome>> hold) {
        if (!consents(home).equals(sortedUnder)) {
            sortedUnder = consents(home);
            sortedUpTo = 0;
        }
        List<Outbox.Item> items = folder.outbox().after(sortedUpTo, STRETCH);
        while (!items.isEmpty()) {
            pass(items, home, hold);
            sortedUpTo = items.get(items.size() - 1).position();
            items = folder.outbox().after(sortedUpTo, STRETCH);
        }
    }

    /** Returns the items that may go, and hands the others to {@code hold}. */
    List<Outbox.Item> pass(List<Outbox.Item> items, Home home, Consumer<List<Outbox.Outcome>> hold) {
        Map<UUID, Covered> sessions = new HashMap<>();
        Function<UUID, Covered> covered = id -> sessions.computeIfAbsent(id, any -> covered(id, home));
        Map<Boolean, List<Outbox.Item>> sorted =
                items.stream().collect(Collectors.partitioningBy(item -> mayGo(item, covered)));
        List<Outbox.Item> staying = sorted.getOrDefault(false, List.of());
        if (!staying.isEmpty()) {
            hold.accept(staying.stream().map(Outbox.Outcome::held).toList());
        }
        return sorted.getOrDefault(true, List.of());
    }

    private boolean mayGo(Outbox.Item item, Function<UUID, Covered> covered) {
        if (item instanceof Outbox.Entry entry) {
            return covered.apply(entry.entry().sessionId())
                    .entries()
                    .contains(entry.entry().id());
        } else if (item instanceof Outbox.Blob blob) {
            return folder.outbox().sessionsNaming(blob.name()).stream()
                    .anyMatch(session -> covered.apply(session).blobs().contains(blob.name()));
        }
        // A damaged row is never sent. The shipment sets it aside, where it is counted.
        return true;
    }

    private Covered covered(UUID sessionId, Home home) {
        List<LogEntry> entries = folder.log().readable(sessionId);
        Covered covered = new Covered(new HashSet<>(), new HashSet<>());
        if (entries.isEmpty()) {
            return covered;
        }
        Coverage coverage = coverage(entries, home);
        Function<LogEntry, Part> sorter = Part.sorter(entries);
        for (LogEntry entry : entries) {
            Part part = sorter.apply(entry);
            if (coverage.allows(part)) {
                covered.entries().add(entry.id());
            }
            if (coverage.allows(part.raw())) {
                covered.blobs().addAll(entry.blobs());
            }
        }
        return covered;
    }

    private static Coverage coverage(List<LogEntry> entries, Home home) {
        StudySession study = entries.get(0).event() instanceof SessionStarted started ? started.study() : null;
        List<Instant> times = entries.stream().map(LogEntry::at).toList();
        return Coverage.forClinic(
                home.care(),
                study == null
                        ? null
                        : home.study(study.studyId()).map(StudyTerms::consent).orElse(Consent.NONE),
                Recorded.atHome(
                        Collections.min(times), Collections.max(times), study == null ? null : study.termsIssuedAt()));
    }

    private record Covered(Set<UUID> entries, Set<Sha256> blobs) {}
}
