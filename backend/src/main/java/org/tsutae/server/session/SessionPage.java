package org.tsutae.server.session;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.Coverage;
import org.tsutae.consent.Part;
import org.tsutae.nirs.FeaturePlot;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.study.Study;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.SignalEvent.ParameterTestFinished;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.statistics.Credibility;

/** All that the page of one session shows. Its {@code patient} is absent for those who know only a pseudonym. */
record SessionPage(
        @Nullable Patient patient,
        @Nullable Study study,
        Coverage shown,
        SessionSummary summary,
        @Nullable SessionStarted start,
        List<ShownWord> words,
        List<ParameterTestFinished> parameterTests,
        List<ShownModel> models,
        List<Transcript.Line> lines,
        List<StoredEntry> conflicts,
        List<StoredEntry> unreadable) {

    public boolean shows(String part) {
        return shown.allows(Part.valueOf(part));
    }

    /** Its {@code credibility} is absent when the counts cannot be right. */
    record ShownWord(WordAccepted word, @Nullable Credibility credibility, List<SessionSummary> otherSessions) {}

    /** Its {@code plot} is absent when the model has not come or cannot be read. */
    record ShownModel(Instant trainedAt, @Nullable FeaturePlot plot) {}
}
