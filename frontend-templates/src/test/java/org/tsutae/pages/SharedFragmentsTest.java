package org.tsutae.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.messageresolver.StandardMessageResolver;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.tsutae.nirs.Feature;
import org.tsutae.nirs.FeaturePlot;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.ChoiceEvent;
import org.tsutae.sessionlog.Evidence;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.Transcript;
import org.tsutae.sessionlog.UnclearReason;
import org.tsutae.sessionlog.WordEvent;
import org.tsutae.sessionlog.WordEvent.Authorship;
import org.tsutae.statistics.Credibility;

/** Renders with plain Thymeleaf, as the agent does. The server's tests render the same fragments with Spring. */
class SharedFragmentsTest {
    private static final UUID ID = UUID.randomUUID();
    private static final Sha256 BLOB = Sha256.of(new byte[0]);
    private static final WordEvent.Candidate MEDAKA = new WordEvent.Candidate("目高", "めだか");
    private static final WordEvent.WordAccepted ACCEPTED =
            new WordEvent.WordAccepted(ID, "<b>Pet?", MEDAKA, WordEvent.Authorship.ACCEPTED_BY_PARTNER, 7, 8, 1, 3);

    private static final Evidence SURE = new Evidence(61, 0, 2, 3, 0.99996, 0.00001, 180, 0.0042);
    private static final ChoiceEvent.Option WATER = new ChoiceEvent.Option("THIRST", "<i>Water");

    @Test
    void aConfirmedWordShowsItsEvidenceAndNoCertainty() throws IOException {
        assertThat(word(concluded(Authorship.CONFIRMED, SURE)))
                .contains("data-authorship=\"CONFIRMED\"", "Confirmed", "目高", "めだか", "&lt;b&gt;")
                .contains(">61<", ">2<", ">3<", "over 99.9%", "at most 0.5%")
                .doesNotContain("100", "keyed", "spelled", "written");
    }

    @Test
    void aWordThatIsNotConfirmedNeverSaysSo() throws IOException {
        var weak = new Evidence(9, 4, 0, 1, 0.31, 0.4, 1, 1);

        assertThat(word(concluded(Authorship.GUESSED, weak)))
                .contains("Not the patient’s word", "Only a guess", "31.0%", "40.0%", "up to every time")
                .contains("keyed in 4", "not a partner’s misreading")
                .doesNotContainIgnoringCase("confirmed");
        assertThat(word(concluded(Authorship.ACCEPTED_BY_PARTNER, weak)))
                .contains("Accepted by the partner", "partner’s judgement")
                .doesNotContainIgnoringCase("confirmed");
    }

    @Test
    void aWrittenFormIsOpenUntilSomeoneChoosesIt() throws IOException {
        var open = new WordEvent.WordConcluded(
                ID, "Pet?", MEDAKA, List.of("目高", "メダカ"), true, Authorship.CONFIRMED, SURE, null);

        assertThat(word(open)).contains("class=\"text\">めだか", "<bdi>目高", "<bdi>メダカ", "still open", "spelled out");
        assertThat(word(open.written("メダカ", Authorship.ACCEPTED_BY_PARTNER)))
                .contains("class=\"text\">メダカ", "The partner, not the patient, chose")
                .doesNotContain("目高");
    }

    @Test
    void aChoiceShowsItsLabelOrThatItIsUnclear() throws IOException {
        assertThat(render("choice", "concludedChoice", Map.of("choice", choice(WATER, Authorship.CONFIRMED))))
                .contains("data-authorship=\"CONFIRMED\"", "&lt;i&gt;Water", "at most 0.5%")
                .doesNotContain("THIRST");
        assertThat(render("choice", "concludedChoice", Map.of("choice", choice(null, null))))
                .contains("data-authorship=\"UNCLEAR\"", "nothing was chosen");
    }

    @Test
    void aMessageSaysWhoseOrderItIs() throws IOException {
        var message = new WordEvent.MessageComposed(List.of(new WordEvent.MessageWord(ID, MEDAKA)));

        assertThat(render("word", "message", Map.of("message", message))).contains("目高", "order is the partner’s");
    }

    @Test
    void aPercentageIsNeverRoundedIntoCertainty() throws IOException {
        for (var each : Map.of(1.0, "over 99.9%", 0.999, "99.9%", 0.001, "0.1%", 0.0004, "under 0.1%")
                .entrySet()) {
            assertThat(render("word", "percent", Map.of("p", each.getKey()))).isEqualTo(each.getValue());
        }
    }

    @Test
    void whatCameOfACheckCanBeHidden() throws IOException {
        var claim = new Question.Claim(Question.Kind.OPTION, 0, List.of("YES"), true);
        List<Transcript.Line> lines = Transcript.of(entries(Stream.of(
                        new QuestionEvent.QuestionAsked(ID, new Question(Question.Purpose.CHECK, "Well?", true, claim)),
                        new QuestionEvent.TrialRecorded(
                                ID, List.of(BLOB), 12, 12, 12, new QuestionEvent.Intent(true, true)),
                        new QuestionEvent.AnswerGiven(ID, false, 0.001, BLOB, List.of(), null))))
                .lines();
        String[] outcome = {">No<", "Did not match", "under 1%", "Stand-in meant", "data-waves"};

        assertThat(render("transcript", "transcript", Map.of("lines", lines, "wavesUrl", "/", "hideChecks", false)))
                .contains(outcome);
        assertThat(render("transcript", "transcript", Map.of("lines", lines, "wavesUrl", "/", "hideChecks", true)))
                .contains("Answer not shown", "asked reversed")
                .doesNotContain(outcome);
    }

    @Test
    void aWordShowsItsAuthorAndWhatACoinWouldDo() throws IOException {
        String html = render("word", "acceptedWord", Map.of("word", ACCEPTED, "credibility", Credibility.of(7, 8)));

        // 9/256, and 1 - (247/256)³.
        assertThat(html)
                .contains(
                        "目高", "めだか", "Accepted by the partner", "7 of 8", "98.0%", "50.2", "3.5%", "10.2%", "&lt;b&gt;")
                .doesNotContainIgnoringCase("confirmed");
    }

    @Test
    void theParameterTableSaysThatItIsNoEstimate() throws IOException {
        List<SignalEvent.Row> rows = List.of(new SignalEvent.Row(true, 1, 2, 3, 18, 5, 6, true));

        assertThat(render("parameter-table", "parameterTable", Map.of("rows", rows)))
                .contains("not an estimate", "Right", "3–18 s", "5/6", "Adopted");
    }

    @Test
    void thePlotTellsYesFromNoByShape() throws IOException {
        var axis = new FeaturePlot.Axis(Feature.HB_ROTATION, 0, 1, List.of(new FeaturePlot.Tick(0.5, "0.5", 0.5)));
        var plot = new FeaturePlot(
                axis,
                axis,
                List.of(List.of(new FeaturePlot.Corner(0, 0), new FeaturePlot.Corner(1, 1))),
                List.of(new FeaturePlot.Point(0.25, 0.5, false, FeaturePlot.Role.ANSWER)));

        assertThat(render("feature-plot", "featurePlot", Map.of("plot", plot)))
                .contains("M70.0000,10.0000 470.0000,310.0000Z")
                .containsPattern("(?s)translate\\(170.0 160.0\\).*?Answer: No</title>\\s*<path");
    }

    @Test
    void everyEventIsToldInWords() throws IOException {
        Partner partner = new Partner(ID, "Partner");
        Source source = new Source(Source.Kind.SIMULATOR, "simulator", List.of("L", "R"), 10);
        List<SessionEvent> events = new ArrayList<>(List.of(
                new LifecycleEvent.SessionStarted(partner, "ja", source, "nirs", "paper", 1800, "1"),
                new LifecycleEvent.SessionResumed(partner),
                new SignalEvent.ProbesChecked(List.of(
                        new SignalEvent.Probe("L", null, 72.4, true),
                        new SignalEvent.Probe("R", UnclearReason.FLAT, null, false))),
                new SignalEvent.CalibrationStarted(4, 3, SignalEvent.Aim.WORDS),
                new SignalEvent.ParameterTestFinished(List.of(), List.of(), List.of(), true),
                new SignalEvent.ModelAdopted(BLOB, Instant.EPOCH),
                new WordEvent.WordStarted(ID, "ja", "Pet?", null),
                new WordEvent.EndRuledOut(),
                new WordEvent.KeyFound("E,A,A"),
                new WordEvent.VowelsRestarted(),
                new WordEvent.VowelReasked(2),
                new WordEvent.VowelChanged(2, "E,I,A"),
                new WordEvent.GroupsProposed(List.of(MEDAKA), List.of(MEDAKA)),
                new WordEvent.GroupsClosed(),
                new WordEvent.CandidateChosen(MEDAKA, true),
                new WordEvent.CandidateDropped(MEDAKA, 2, 8),
                ACCEPTED,
                new WordEvent.WordAbandoned(ID, "Pet?"),
                new WordEvent.PracticeStarted(MEDAKA, "E,A,A"),
                new WordEvent.PracticeEnded(MEDAKA, 2, 3)));
        events.addAll(List.of(
                new LifecycleEvent.SessionStarted(
                        partner, "ja", new Source(Source.Kind.KEYED, "", List.of(), 0), "keyed", "partner", 1800, "1"),
                new SignalEvent.CalibrationJudged(BLOB, true, true, 4, 4, 10.5, 2, 31),
                new SignalEvent.CalibrationJudged(null, false, false, 9, 20, 0.2, 0, 0),
                new SignalEvent.WarningDismissed(),
                new WordEvent.WordStarted(ID, "ja", "Pet?", null, new WordEvent.Guided(true)),
                new WordEvent.HunchTried(MEDAKA),
                new WordEvent.SearchRestarted(),
                new WordEvent.MessageComposed(List.of(new WordEvent.MessageWord(ID, MEDAKA))),
                new WordEvent.MessageComposed(List.of()),
                choice(null, null)));
        for (Authorship by : Authorship.values()) {
            events.addAll(List.of(concluded(by, SURE).written("目高", by), choice(WATER, by)));
        }
        for (ChoiceEvent.Subject subject : ChoiceEvent.Subject.values()) {
            events.add(new ChoiceEvent.ChoiceStarted(ID, subject, "Well?", List.of(WATER), null));
        }
        Arrays.stream(SignalEvent.Symptom.values())
                .map(SignalEvent.SignalLost::new)
                .forEach(events::add);
        Arrays.stream(LifecycleEvent.PauseReason.values())
                .map(LifecycleEvent.SessionPaused::new)
                .forEach(events::add);
        Arrays.stream(LifecycleEvent.EndReason.values())
                .map(LifecycleEvent.SessionEnded::new)
                .forEach(events::add);
        for (Question.Purpose purpose : Question.Purpose.values()) {
            events.add(new QuestionEvent.QuestionAsked(UUID.randomUUID(), new Question(purpose, "Well?", null, null)));
        }
        for (UnclearReason reason : UnclearReason.values()) {
            UUID id = UUID.randomUUID();
            events.addAll(List.of(asked(id), new QuestionEvent.AnswerUnclear(id, reason)));
        }

        assertThat(transcript(events.stream()))
                .contains(
                        "Pulse 72 a minute",
                        "Right probe: The signal is flat",
                        "not the patient, changed place 2",
                        "passed, with 4 of 4",
                        "“目高” is only a guess",
                        "keyed them in",
                        "1:05")
                .doesNotContain("Recorded:");
    }

    @Test
    void anAnswerIsSetAgainstTheKnownOne() throws IOException {
        var trial =
                new QuestionEvent.TrialRecorded(ID, List.of(BLOB), 12, 12, 12, new QuestionEvent.Intent(true, true));
        var no = new QuestionEvent.AnswerGiven(ID, false, 0.25, BLOB, List.of(), null);
        var yes = new QuestionEvent.AnswerGiven(ID, true, null, BLOB, List.of(), null);

        assertThat(transcript(Stream.of(asked(ID), trial, no)))
                .contains("Did not match", "25%", "Stand-in meant: Yes", "data-waves=\"/waves/" + ID);
        assertThat(transcript(Stream.of(asked(ID), yes))).contains("Matched").doesNotContain("Did not", "data-waves");
        assertThat(transcript(Stream.of(asked(ID), new QuestionEvent.TrialKept(ID))))
                .contains("Kept for calibration");
        assertThat(transcript(Stream.of(asked(ID), new QuestionEvent.QuestionVoided(ID))))
                .contains("Interrupted");
    }

    @Test
    void aMalformedEventOfAKnownTypeIsToldAsUnreadable() throws IOException {
        var entry = new LogEntry(ID, ID, 1, Instant.EPOCH, 0, "word-accepted", 1, List.of(), Json.tree(Map.of()));

        assertThat(transcript(List.of(entry))).contains("cannot be read").doesNotContain("The partner accepted");
    }

    private static SessionEvent asked(UUID id) {
        return new QuestionEvent.QuestionAsked(id, new Question(Question.Purpose.PRACTICE, "Well?", true, null));
    }

    private static String transcript(Stream<SessionEvent> events) throws IOException {
        return transcript(entries(events));
    }

    private static List<LogEntry> entries(Stream<SessionEvent> events) {
        return events.map(event -> LogEntry.of(ID, 1, Instant.EPOCH, 65_900, event))
                .toList();
    }

    private static WordEvent.WordConcluded concluded(Authorship by, Evidence evidence) {
        return new WordEvent.WordConcluded(ID, "<b>Pet?", MEDAKA, List.of(), false, by, evidence, null);
    }

    private static ChoiceEvent.ChoiceConcluded choice(ChoiceEvent.Option chosen, Authorship by) {
        return new ChoiceEvent.ChoiceConcluded(ID, ChoiceEvent.Subject.NEEDS, "Need?", chosen, by, SURE);
    }

    private static String word(WordEvent.WordConcluded word) throws IOException {
        return render("word", "concludedWord", Map.of("word", word));
    }

    private static String transcript(List<LogEntry> entries) throws IOException {
        return render(
                "transcript",
                "transcript",
                Map.of("lines", Transcript.of(entries).lines(), "wavesUrl", "/waves/"));
    }

    private static String render(String template, String fragment, Map<String, Object> values) throws IOException {
        var templates = new ClassLoaderTemplateResolver();
        templates.setPrefix("templates/");
        templates.setSuffix(".html");
        templates.setCharacterEncoding("UTF-8");
        var messages = new StandardMessageResolver();
        messages.setDefaultMessages(MessageBundlesTest.read("shared"));
        var engine = new TemplateEngine();
        engine.setTemplateResolver(templates);
        engine.setMessageResolver(messages);
        String html = engine.process("shared/" + template, Set.of(fragment), new Context(Locale.ENGLISH, values));
        assertThat(html).as("a missing message").isNotBlank().doesNotContain("??");
        return html;
    }
}
