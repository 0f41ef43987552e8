package org.tsutae.sessionlog;

import java.util.Map;
import java.util.stream.Collectors;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.ProtocolException;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceConcluded;
import org.tsutae.sessionlog.ChoiceEvent.ChoiceStarted;
import org.tsutae.sessionlog.LifecycleEvent.ProtocolDeviated;
import org.tsutae.sessionlog.LifecycleEvent.SessionEnded;
import org.tsutae.sessionlog.LifecycleEvent.SessionPaused;
import org.tsutae.sessionlog.LifecycleEvent.SessionResumed;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.QuestionEvent.AnswerGiven;
import org.tsutae.sessionlog.QuestionEvent.AnswerUnclear;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.QuestionEvent.QuestionVoided;
import org.tsutae.sessionlog.QuestionEvent.TrialKept;
import org.tsutae.sessionlog.QuestionEvent.TrialRecorded;
import org.tsutae.sessionlog.SignalEvent.CalibrationJudged;
import org.tsutae.sessionlog.SignalEvent.CalibrationStarted;
import org.tsutae.sessionlog.SignalEvent.ModelAdopted;
import org.tsutae.sessionlog.SignalEvent.ParameterTestFinished;
import org.tsutae.sessionlog.SignalEvent.ProbesChecked;
import org.tsutae.sessionlog.SignalEvent.SamplesRecorded;
import org.tsutae.sessionlog.SignalEvent.SignalLost;
import org.tsutae.sessionlog.SignalEvent.WarningDismissed;
import org.tsutae.sessionlog.WordEvent.CandidateChosen;
import org.tsutae.sessionlog.WordEvent.CandidateDropped;
import org.tsutae.sessionlog.WordEvent.EndRuledOut;
import org.tsutae.sessionlog.WordEvent.GroupsClosed;
import org.tsutae.sessionlog.WordEvent.GroupsProposed;
import org.tsutae.sessionlog.WordEvent.HunchTried;
import org.tsutae.sessionlog.WordEvent.KeyFound;
import org.tsutae.sessionlog.WordEvent.MessageComposed;
import org.tsutae.sessionlog.WordEvent.PracticeEnded;
import org.tsutae.sessionlog.WordEvent.PracticeStarted;
import org.tsutae.sessionlog.WordEvent.SearchRestarted;
import org.tsutae.sessionlog.WordEvent.VowelChanged;
import org.tsutae.sessionlog.WordEvent.VowelReasked;
import org.tsutae.sessionlog.WordEvent.VowelsRestarted;
import org.tsutae.sessionlog.WordEvent.WordAbandoned;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.sessionlog.WordEvent.WordConcluded;
import org.tsutae.sessionlog.WordEvent.WordStarted;
import tools.jackson.databind.JsonNode;

/** The stored name of each event. Logs outlive programs: a name never changes, whatever its class is called. */
public final class EventTypes {
    /** Of every event's data so far. An event whose meaning changes gets a higher one. */
    static final int VERSION = 1;

    private static final Map<String, Class<? extends SessionEvent>> BY_NAME = Map.ofEntries(
            Map.entry("session-started", SessionStarted.class),
            Map.entry("session-paused", SessionPaused.class),
            Map.entry("session-resumed", SessionResumed.class),
            Map.entry("protocol-deviated", ProtocolDeviated.class),
            Map.entry("session-ended", SessionEnded.class),
            Map.entry("samples-recorded", SamplesRecorded.class),
            Map.entry("probes-checked", ProbesChecked.class),
            Map.entry("calibration-started", CalibrationStarted.class),
            Map.entry("parameter-test-finished", ParameterTestFinished.class),
            Map.entry("model-adopted", ModelAdopted.class),
            Map.entry("question-asked", QuestionAsked.class),
            Map.entry("trial-recorded", TrialRecorded.class),
            Map.entry("answer-given", AnswerGiven.class),
            Map.entry("answer-unclear", AnswerUnclear.class),
            Map.entry("trial-kept", TrialKept.class),
            Map.entry("question-voided", QuestionVoided.class),
            Map.entry("file-imported", ImportEvent.FileImported.class),
            Map.entry("channels-imported", ImportEvent.ChannelsImported.class),
            Map.entry("samples-imported", ImportEvent.SamplesImported.class),
            Map.entry("markers-imported", ImportEvent.MarkersImported.class),
            Map.entry("import-warned", ImportEvent.ImportWarned.class),
            Map.entry("import-finished", ImportEvent.ImportFinished.class),
            Map.entry("word-started", WordStarted.class),
            Map.entry("end-ruled-out", EndRuledOut.class),
            Map.entry("key-found", KeyFound.class),
            Map.entry("vowels-restarted", VowelsRestarted.class),
            Map.entry("vowel-reasked", VowelReasked.class),
            Map.entry("vowel-changed", VowelChanged.class),
            Map.entry("groups-proposed", GroupsProposed.class),
            Map.entry("groups-closed", GroupsClosed.class),
            Map.entry("candidate-chosen", CandidateChosen.class),
            Map.entry("candidate-dropped", CandidateDropped.class),
            Map.entry("word-accepted", WordAccepted.class),
            Map.entry("word-abandoned", WordAbandoned.class),
            Map.entry("practice-started", PracticeStarted.class),
            Map.entry("practice-ended", PracticeEnded.class),
            Map.entry("calibration-judged", CalibrationJudged.class),
            Map.entry("signal-lost", SignalLost.class),
            Map.entry("warning-dismissed", WarningDismissed.class),
            Map.entry("hunch-tried", HunchTried.class),
            Map.entry("search-restarted", SearchRestarted.class),
            Map.entry("word-concluded", WordConcluded.class),
            Map.entry("message-composed", MessageComposed.class),
            Map.entry("choice-started", ChoiceStarted.class),
            Map.entry("choice-concluded", ChoiceConcluded.class),
            Map.entry("electrodes-checked", EegEvent.ElectrodesChecked.class),
            Map.entry("screening-started", EegEvent.ScreeningStarted.class),
            Map.entry("screening-finished", EegEvent.ScreeningFinished.class),
            Map.entry("tasks-chosen", EegEvent.TasksChosen.class),
            Map.entry("online-test-started", EegEvent.OnlineTestStarted.class),
            Map.entry("hearing-check-started", HearingEvent.HearingCheckStarted.class),
            Map.entry("sounds-started", HearingEvent.SoundsStarted.class),
            Map.entry("sounds-sampled", HearingEvent.SoundsSampled.class),
            Map.entry("sounds-played", HearingEvent.SoundsPlayed.class),
            Map.entry("hearing-assessed", HearingEvent.HearingAssessed.class),
            Map.entry("rsvp-screened", SpellerEvent.RsvpScreened.class),
            Map.entry("spelling-started", SpellerEvent.SpellingStarted.class),
            Map.entry("block-planned", SpellerEvent.BlockPlanned.class),
            Map.entry("block-sampled", SpellerEvent.BlockSampled.class),
            Map.entry("block-presented", SpellerEvent.BlockPresented.class),
            Map.entry("key-chosen", SpellerEvent.KeyChosen.class),
            Map.entry("key-declined", SpellerEvent.KeyDeclined.class),
            Map.entry("speller-calibrated", SpellerEvent.SpellerCalibrated.class),
            Map.entry("spelling-ended", SpellerEvent.SpellingEnded.class));

    private static final Map<Class<? extends SessionEvent>, String> BY_CLASS =
            BY_NAME.entrySet().stream().collect(Collectors.toUnmodifiableMap(Map.Entry::getValue, Map.Entry::getKey));

    private EventTypes() {}

    public static String nameOf(Class<? extends SessionEvent> type) {
        String name = BY_CLASS.get(type);
        if (name == null) {
            throw new IllegalArgumentException(type.getSimpleName() + " is never written to a log");
        }
        return name;
    }

    static SessionEvent decode(String name, int version, JsonNode data) {
        Class<? extends SessionEvent> type = BY_NAME.get(name);
        if (type == null || version != VERSION) {
            return new UnreadableEvent(name, version, "written by a newer program");
        }
        try {
            return Json.read(data, type);
        } catch (ProtocolException e) {
            return new UnreadableEvent(name, version, String.valueOf(e.getMessage()));
        }
    }
}
