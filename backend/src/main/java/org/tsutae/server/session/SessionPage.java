package org.tsutae.server.session;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tsutae.consent.Coverage;
import org.tsutae.consent.Part;
import org.tsutae.nirs.AdaptiveModel;
import org.tsutae.nirs.FeaturePlot;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.study.Study;
import org.tsutae.sessionlog.HearingEvent.HearingAssessed;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.SignalEvent.CalibrationJudged;
import org.tsutae.sessionlog.SignalEvent.ParameterTestFinished;
import org.tsutae.sessionlog.SignalEvent.SignalLost;
import org.tsutae.sessionlog.SignalEvent.WarningDismissed;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.SpellerVisit;
import org.tsutae.sessionlog.TaskTrial;
import org.tsutae.sessionlog.Transcript;

/** All that the page of one session shows. Its {@code patient} is absent for those who know only a pseudonym. */
record SessionPage(
        @Nullable Patient patient,
        @Nullable Study study,
        Coverage shown,
        SessionSummary summary,
        @Nullable SessionStarted start,
        Said said,
        List<CalibrationJudged> calibrations,
        List<ParameterTestFinished> parameterTests,
        List<ShownModel> models,
        @Nullable ImportedRecording recording,
        @Nullable WaveWindow waves,
        List<Transcript.Line> lines,
        List<StoredEntry> conflicts,
        List<StoredEntry> unreadable) {

    public boolean shows(String part) {
        return shown.allows(Part.valueOf(part));
    }

    public boolean showsWaves() {
        return shown.allows(Part.SIGNAL_RAW) && summary.sourceKind() != Source.Kind.KEYED && !isEeg(start);
    }

    static boolean isEeg(@Nullable SessionStarted start) {
        return start != null && start.channel().equals("eeg");
    }

    public boolean hasEegFigures() {
        return !TaskTrial.in(lines).isEmpty();
    }

    public List<HearingAssessed> hearing() {
        return lines.stream()
                .map(Transcript.Line::event)
                .filter(HearingAssessed.class::isInstance)
                .map(HearingAssessed.class::cast)
                .toList();
    }

    public List<SpellerVisit> spellers() {
        return SpellerVisit.in(lines.stream().map(Transcript.Line::event).toList());
    }

    /** Each warning that the signal was lost, and each time that the partner went on. */
    public List<Transcript.Line> warnings() {
        return lines.stream()
                .filter(line -> line.event() instanceof SignalLost || line.event() instanceof WarningDismissed)
                .toList();
    }

    /** A published model has a {@code plot}. With neither that nor {@code adaptive}, it has not come or cannot be read. */
    record ShownModel(
            Instant trainedAt,
            @Nullable FeaturePlot plot,
            @Nullable AdaptiveModel adaptive) {}
}
