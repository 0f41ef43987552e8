package org.tsutae.server.session;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.Part;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sessionlog.Source;

/**
 * A session in a list, on pages and in the API.
 *
 * @param patientId left out, like {@code deviceId}, for those who know the patient only as {@code participant}
 * @param importedBy the clinician's account, in place of {@code deviceId}
 * @param studyId absent for a care session, as is the pseudonym {@code participant}
 * @param startedAt by the agent's clock; absent, like {@code sourceKind}, until the first entry has come
 * @param whole it has ended, no entry is missing, and every chunk and model that it names has arrived
 * @param withheld the parts that no consent opens to this viewer
 * @param words those whose questions ended in it, guesses included, each as it now stands
 */
public record SessionSummary(
        UUID id,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable UUID patientId,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable UUID deviceId,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable UUID importedBy,
        Kind kind,
        @Nullable UUID studyId,
        @Nullable String participant,
        @Nullable Instant startedAt,
        Instant firstReceivedAt,
        Instant lastReceivedAt,
        Source.@Nullable Kind sourceKind,
        boolean whole,
        boolean ended,
        int entryCount,
        int questionCount,
        int missingEntries,
        int missingBlobs,
        int conflicts,
        int unreadableEntries,
        List<Part> withheld,
        List<LifecycleEvent.Deviation> deviations,
        List<Word> words) {
    public enum Kind {
        CARE,
        STUDY
    }

    static SessionSummary of(Seen seen, EntryRepository.Faults faults, List<Word> words) {
        BedsideSession session = seen.session();
        int missingEntries = session.lastSequence - session.entries;
        return new SessionSummary(
                session.id,
                seen.named() ? session.patientId : null,
                seen.named() ? session.deviceId : null,
                seen.named() ? session.importedBy : null,
                session.studyId == null ? Kind.CARE : Kind.STUDY,
                session.studyId,
                seen.participation() == null
                        ? null
                        : seen.participation().participant().pseudonym(),
                session.startedAt,
                session.firstReceivedAt,
                session.lastReceivedAt,
                session.sourceKind,
                session.ended && missingEntries == 0 && faults.missingBlobs() == 0,
                session.ended,
                session.entries,
                session.questions,
                missingEntries,
                faults.missingBlobs(),
                faults.conflicts(),
                session.unreadable,
                Stream.of(Part.values())
                        .filter(part -> !seen.consented().allows(part))
                        .toList(),
                session.deviations.stream().sorted().toList(),
                words);
    }

    public long guessCount() {
        return words.stream().filter(Word::guessed).count();
    }

    public Instant time() {
        return startedAt == null ? firstReceivedAt : startedAt;
    }
}
