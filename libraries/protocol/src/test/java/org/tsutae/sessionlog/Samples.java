package org.tsutae.sessionlog;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.LifecycleEvent.EndReason;
import org.tsutae.sessionlog.LifecycleEvent.PauseReason;
import org.tsutae.sessionlog.WordEvent.Authorship;
import org.tsutae.sessionlog.WordEvent.Candidate;

/** One of each event, with every optional field filled in. {@code events-v1.jsonl} holds them as they are stored. */
final class Samples {
    static final UUID SESSION = new UUID(0, 1);
    static final UUID QUESTION = new UUID(0, 2);
    static final Instant AT = Instant.parse("2026-01-02T03:04:05.678Z");
    static final Sha256 CHUNK = new Sha256("c".repeat(64));
    static final Sha256 MODEL = new Sha256("d".repeat(64));

    private static final UUID WORD = new UUID(0, 3);
    private static final Partner PARTNER = new Partner(new UUID(0, 4), "見本 花子");
    private static final Candidate MEDAKA = new Candidate("目高", "めだか");
    private static final Candidate SENAKA = new Candidate("背中", "せなか");

    private static final UUID CHOICE = new UUID(0, 6);
    private static final ChoiceEvent.Option FISH = new ChoiceEvent.Option("目高", "魚の目高");
    private static final Evidence EVIDENCE = new Evidence(61, 3, 2, 1, 0.994, 0.004, 180.5, 0.005);

    private static final BrainResponse.Window WINDOW = new BrainResponse.Window("Cz", 325, 387.5, 3.25, 0.002);
    private static final BrainResponse RESPONSE = new BrainResponse(
            BrainResponse.Verdict.DETECTED,
            115,
            117,
            WINDOW,
            List.of(new BrainResponse.Trace("Cz", List.of(0.0, 3.5), List.of(0.0, 0.25), List.of(WINDOW))));

    private static final SpellerEvent.Assignment ASSIGNMENT = new SpellerEvent.Assignment(
            SpellerEvent.Speller.RSVP, SpellerEvent.Activity.MASTERY, "", "CAT", new SpellerEvent.Mastery(5, 1, 2, 1));

    static final List<SessionEvent> EVENTS = List.of(
            new LifecycleEvent.SessionStarted(
                    PARTNER,
                    "ja",
                    new Source(Source.Kind.SIMULATOR, "simulator", List.of("left", "right"), 10),
                    "nirs",
                    "paper",
                    1800,
                    "0.1.0"),
            new LifecycleEvent.SessionPaused(PauseReason.RESTART),
            new LifecycleEvent.SessionResumed(PARTNER),
            new LifecycleEvent.ProtocolDeviated(LifecycleEvent.Deviation.INTERRUPTED),
            new LifecycleEvent.SessionEnded(EndReason.TIME_LIMIT),
            new SignalEvent.SamplesRecorded(CHUNK),
            new SignalEvent.ProbesChecked(List.of(new SignalEvent.Probe("left", UnclearReason.SATURATED, 71.5, true))),
            new SignalEvent.CalibrationStarted(5, 2, SignalEvent.Aim.WORDS),
            new SignalEvent.ParameterTestFinished(
                    List.of(QUESTION),
                    List.of(new UUID(0, 5)),
                    List.of(new SignalEvent.Row(true, 1, 2, 3, 15, 3, 4, true)),
                    true),
            new SignalEvent.ModelAdopted(MODEL, AT),
            new QuestionEvent.QuestionAsked(
                    QUESTION,
                    new Question(
                            Question.Purpose.PRACTICE,
                            "「あ」か「お」ですか",
                            true,
                            new Question.Claim(Question.Kind.VOWEL, 2, List.of("A", "O"), false))),
            new QuestionEvent.TrialRecorded(
                    QUESTION, List.of(CHUNK), 12, 11, 13, new QuestionEvent.Intent(true, false)),
            new QuestionEvent.AnswerGiven(QUESTION, true, 0.75, MODEL, List.of(0.1, -2.5e-7), 1.25),
            new QuestionEvent.AnswerUnclear(QUESTION, UnclearReason.NO_PULSE),
            new QuestionEvent.TrialKept(QUESTION),
            new QuestionEvent.QuestionVoided(QUESTION),
            new WordEvent.WordStarted(WORD, "ja", "好きな生き物は？", "animals"),
            new ImportEvent.FileImported(
                    "EDF+C",
                    4096,
                    new Sha256("e".repeat(64)),
                    List.of(CHUNK),
                    "2026-01-02",
                    ImportEvent.Dating.STATED,
                    1),
            new ImportEvent.ChannelsImported(0, 200, 400, 0.0075, List.of(new ImportEvent.Channel("Cz", "uV"))),
            new ImportEvent.SamplesImported(0, List.of(new ImportEvent.Stretch(CHUNK, 0, 1.995))),
            new ImportEvent.MarkersImported(List.of(new ImportEvent.Marker("開眼", 0.5, 1))),
            new ImportEvent.ImportWarned(List.of("The last record is cut short.")),
            new ImportEvent.ImportFinished(),
            new WordEvent.EndRuledOut(),
            new WordEvent.KeyFound("E,A,A"),
            new WordEvent.VowelsRestarted(),
            new WordEvent.VowelReasked(2),
            new WordEvent.VowelChanged(3, "E,A,O"),
            new WordEvent.GroupsProposed(List.of(MEDAKA), List.of(SENAKA)),
            new WordEvent.GroupsClosed(),
            new WordEvent.CandidateChosen(MEDAKA, true),
            new WordEvent.CandidateDropped(SENAKA, 2, 8),
            new WordEvent.WordAccepted(WORD, "好きな生き物は？", MEDAKA, Authorship.ACCEPTED_BY_PARTNER, 7, 8, 1, 2),
            new WordEvent.WordAbandoned(WORD, "好きな生き物は？"),
            new WordEvent.PracticeStarted(MEDAKA, "E,A,A"),
            new WordEvent.PracticeEnded(MEDAKA, 2, 3),
            new SignalEvent.CalibrationJudged(MODEL, true, true, 4, 4, 10.5, 2, 31),
            new SignalEvent.SignalLost(SignalEvent.Symptom.ONE_ANSWER),
            new SignalEvent.WarningDismissed(),
            new WordEvent.WordStarted(WORD, "ja", "好きな生き物は？", "animal", new WordEvent.Guided(false)),
            new WordEvent.HunchTried(MEDAKA),
            new WordEvent.SearchRestarted(),
            new WordEvent.WordConcluded(
                    WORD,
                    "好きな生き物は？",
                    MEDAKA,
                    List.of("目高", "メダカ"),
                    false,
                    Authorship.CONFIRMED,
                    EVIDENCE,
                    Authorship.ACCEPTED_BY_PARTNER),
            new WordEvent.MessageComposed(List.of(new WordEvent.MessageWord(WORD, MEDAKA))),
            new ChoiceEvent.ChoiceStarted(CHOICE, ChoiceEvent.Subject.HOMOPHONES, "めだか", List.of(FISH), WORD),
            new ChoiceEvent.ChoiceConcluded(
                    CHOICE, ChoiceEvent.Subject.HOMOPHONES, "めだか", FISH, Authorship.GUESSED, EVIDENCE),
            new EegEvent.ElectrodesChecked(19, List.of("T7")),
            new EegEvent.ScreeningStarted(10),
            new EegEvent.ScreeningFinished(
                    List.of(new EegEvent.Pair(EegEvent.Task.TONGUE, EegEvent.Task.SUBTRACTION, 31, 40))),
            new EegEvent.TasksChosen(EegEvent.Task.LEFT_HAND, EegEvent.Task.SUBTRACTION, EegEvent.Training.STORED),
            new EegEvent.OnlineTestStarted(4),
            new HearingEvent.HearingCheckStarted(6),
            new HearingEvent.SoundsStarted(HearingEvent.Sound.HIGH),
            new HearingEvent.SoundsSampled(CHUNK),
            new HearingEvent.SoundsPlayed(
                    HearingEvent.Sound.LOW,
                    List.of(CHUNK),
                    List.of(new HearingEvent.Onset(HearingEvent.Sound.NOISE, 12.5)),
                    8,
                    1.5),
            new HearingEvent.HearingAssessed(6, true, 840, 31, List.of("T7"), 8, RESPONSE, RESPONSE),
            new SpellerEvent.RsvpScreened(List.of(SpellerEvent.Ability.READS)),
            new SpellerEvent.SpellingStarted(SESSION, ASSIGNMENT, "rda", CHUNK, 0, 12),
            new SpellerEvent.BlockPlanned(SESSION, 0, true, List.of("A", "1"), List.of("OU_"), "A"),
            new SpellerEvent.BlockSampled(SESSION, CHUNK),
            new SpellerEvent.BlockPresented(
                    SESSION,
                    List.of(CHUNK),
                    new SpellerEvent.Measured(List.of(3.5), 1, 0.5),
                    SpellerEvent.Spoilt.TIMING,
                    List.of(0.25),
                    List.of(-1.5)),
            new SpellerEvent.KeyChosen(SESSION, "1", "OU_", "A", 0.995, 62.5),
            new SpellerEvent.KeyDeclined(SESSION),
            new SpellerEvent.SpellerCalibrated(
                    SESSION,
                    SpellerEvent.Speller.AUDITORY,
                    "swlda",
                    200,
                    1500,
                    0.85,
                    CHUNK,
                    6,
                    new SpellerEvent.MeanWaves(
                            "Cz",
                            List.of(1.5),
                            List.of(0.5),
                            new SpellerEvent.Peak(300, -2),
                            new SpellerEvent.Peak(600, 3))),
            new SpellerEvent.SpellingEnded(
                    SESSION,
                    ASSIGNMENT,
                    "CAT",
                    "cat",
                    SpellerEvent.Ending.FINISHED,
                    new SpellingTally(5, 1, 4, 4, 4, 3, 0, 1, 90),
                    51.5));

    private Samples() {}

    static LogEntry entry(int sequence, SessionEvent event) {
        return LogEntry.of(SESSION, sequence, AT, 1_500, event);
    }
}
