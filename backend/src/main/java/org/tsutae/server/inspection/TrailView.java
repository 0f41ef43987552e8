package org.tsutae.server.inspection;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Change;
import org.tsutae.server.audit.Trail;
import org.tsutae.server.study.Participant;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.sync.PairingLink;

/** The part of the trail that one viewer may read, with pseudonyms in place of patients. */
final class TrailView {
    private static final Pattern STAFF = Pattern.compile("CLINICIAN|RESEARCHER|AUDITOR|ADMIN");

    final Trail.Scope scope;
    private final Map<UUID, String> titles;
    private final Map<UUID, List<Participant>> participants;

    /** No patient's id, and nothing personal unless it is about staff or a site. */
    record Row(
            long sequence,
            Instant at,
            String role,
            String actor,
            String action,
            @Nullable UUID subjectId,
            String study,
            List<String> participants,
            List<Change> changes,
            String reason,
            String hash) {}

    private TrailView(Trail.Scope scope, Map<UUID, String> titles, List<Participant> participants) {
        this.scope = scope;
        this.titles = titles;
        this.participants = participants.stream().collect(Collectors.groupingBy(Participant::patientId));
    }

    static TrailView ofInstallation() {
        return new TrailView(Trail.Scope.INSTALLATION, Map.of(), List.of());
    }

    static TrailView ofStudies(Map<UUID, String> titles, List<Participant> participants, Set<UUID> staffIds) {
        return new TrailView(
                Trail.Scope.ofStudies(
                        titles.keySet(),
                        participants.stream().map(Participant::patientId).collect(Collectors.toSet()),
                        staffIds),
                titles,
                participants);
    }

    Participant participant(String typed) {
        String wanted = PairingLink.normaliseCode(typed);
        return participants.values().stream()
                .flatMap(List::stream)
                .filter(each -> PairingLink.normaliseCode(each.pseudonym()).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new InvalidInput("pseudonym"));
    }

    Row rowOf(Trail.Entry entry, Map<UUID, String> names) {
        Actor actor = entry.actor();
        String name =
                actor.id() != null && STAFF.matcher(actor.kind()).matches() ? names.getOrDefault(actor.id(), "") : "";
        List<String> pseudonyms = entry.patientIds().stream()
                .flatMap(id -> participants.getOrDefault(id, List.of()).stream()
                        .filter(each ->
                                entry.studyId() == null || each.studyId().equals(entry.studyId()))
                        .limit(1))
                .map(Participant::pseudonym)
                .sorted()
                .toList();
        // What a clinician wrote about care is no part of a study, and a refused address may hold any id.
        boolean ofCare = entry.studyId() == null && !entry.patientIds().isEmpty();
        boolean ofStaff = entry.studyId() == null && entry.patientIds().isEmpty() && !name.isEmpty();
        List<Change> changes = ofCare
                ? List.of()
                : Stream.concat(entry.changes().stream(), ofStaff ? entry.personalChanges().stream() : Stream.empty())
                        .toList();
        return new Row(
                entry.sequence(),
                entry.at(),
                actor.kind(),
                name,
                entry.action(),
                ofCare ? null : entry.subjectId(),
                entry.studyId() == null ? "" : titles.getOrDefault(entry.studyId(), ""),
                pseudonyms,
                changes,
                ofCare || entry.reason() == null ? "" : entry.reason(),
                entry.hash());
    }
}
