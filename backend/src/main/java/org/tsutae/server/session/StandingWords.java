package org.tsutae.server.session;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.tsutae.consent.Part;
import org.tsutae.server.access.Viewer;

/**
 * Joins the entries of each word. That is done at every use, since an entry that is closed to the viewer, or erased,
 * must neither show through nor hide an earlier one.
 */
@Component
class StandingWords {
    private static final Comparator<StandingWord> NEWEST_FIRST = Comparator.comparing(
                    (StandingWord word) -> word.origin().acceptedAt)
            .thenComparingInt(word -> word.origin().sequence)
            .thenComparing(word -> word.origin().id)
            .reversed();

    private final AcceptedWordRepository words;
    private final SessionScope scope;

    StandingWords(AcceptedWordRepository words, SessionScope scope) {
        this.words = words;
        this.scope = scope;
    }

    /** Its {@code studyId} keeps a patient's two pseudonyms from being tied together. */
    private record Key(UUID patientId, @Nullable UUID studyId, UUID id) {}

    /** Those with an entry in these sessions, newest first. */
    List<StandingWord> in(Viewer viewer, List<Seen> sessions) {
        Map<UUID, Seen> open = new HashMap<>();
        withContent(sessions).forEach(seen -> open.put(seen.session().id, seen));
        List<AcceptedWord> here =
                words.findBySessionIn(open.values().stream().map(Seen::session).toList());
        Set<UUID> guided = here.stream()
                .filter(entry -> entry.conclusion != null)
                .map(entry -> entry.wordId)
                .collect(Collectors.toSet());
        List<AcceptedWord> elsewhere = guided.isEmpty()
                ? List.of()
                : words.findByWordIdIn(guided).stream()
                        .filter(entry -> !open.containsKey(entry.session.id))
                        .toList();
        if (!elsewhere.isEmpty()) {
            List<BedsideSession> others =
                    elsewhere.stream().map(entry -> entry.session).distinct().toList();
            withContent(scope.among(viewer, others)).forEach(seen -> open.put(seen.session().id, seen));
        }
        Set<AcceptedWord> asked = Set.copyOf(here);
        return Stream.concat(here.stream(), elsewhere.stream())
                .filter(entry -> open.containsKey(entry.session.id))
                .collect(Collectors.groupingBy(entry -> key(entry, Objects.requireNonNull(open.get(entry.session.id)))))
                .values()
                .stream()
                .filter(entries -> entries.stream().anyMatch(asked::contains))
                .map(StandingWord::of)
                .sorted(NEWEST_FIRST)
                .toList();
    }

    /** Only a guided word is ever logged again. */
    private static Key key(AcceptedWord entry, Seen seen) {
        return new Key(
                entry.session.patientId,
                seen.named() ? null : entry.session.studyId,
                entry.conclusion == null ? entry.id : entry.wordId);
    }

    private static Stream<Seen> withContent(List<Seen> sessions) {
        return sessions.stream().filter(seen -> seen.shows(Part.CONTENT));
    }
}
