package org.tsutae.server.session;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tsutae.consent.Coverage;
import org.tsutae.consent.Part;
import org.tsutae.server.enrolment.Standing;
import org.tsutae.sessionlog.LogEntry;

/** Decides which entries of one batch consent lets in. The home has asked the same, but may not have heard of a withdrawal. */
final class Admission {
    private final Coverage coverage;
    private final Function<LogEntry, Part> partOf;

    /** For the batch's entries of one session, of which {@code stored} is what the server has already. */
    Admission(
            List<Arrival> arriving,
            BedsideSession draft,
            Standing standing,
            Instant now,
            Supplier<List<StoredEntry>> stored) {
        arriving.forEach(arrival -> draft.place(arrival.entry(), arrival.event(), standing, now));
        coverage = standing.forClinic(draft.studyId, draft.recorded());
        // Reading the whole log is needed only to tell calibration from content.
        boolean alike = coverage.allows(Part.SIGNAL) == coverage.allows(Part.CONTENT);
        partOf = Part.sorter(
                alike
                        ? List.of()
                        : Stream.concat(
                                        arriving.stream().map(Arrival::entry),
                                        stored.get().stream().map(StoredEntry::entry))
                                .toList());
    }

    boolean admits(LogEntry entry) {
        return coverage.allows(partOf.apply(entry));
    }
}
