package org.tsutae.agent.clinic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tsutae.consent.ConsentModule.CARE_SHARING;
import static org.tsutae.consent.ConsentModule.RAW_SIGNALS;
import static org.tsutae.consent.ConsentModule.STUDY_PARTICIPATION;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tsutae.consent.Consent;
import org.tsutae.consent.ConsentModule;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.LifecycleEvent;
import org.tsutae.sessionlog.LifecycleEvent.SessionEnded;
import org.tsutae.sessionlog.LifecycleEvent.SessionStarted;
import org.tsutae.sessionlog.LogEntry;
import org.tsutae.sessionlog.Partner;
import org.tsutae.sessionlog.Question;
import org.tsutae.sessionlog.QuestionEvent.QuestionAsked;
import org.tsutae.sessionlog.QuestionEvent.TrialRecorded;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent.ModelAdopted;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.StudySession;
import org.tsutae.sessionlog.WordEvent.KeyFound;
import org.tsutae.sync.Delivery;
import org.tsutae.sync.Home;
import org.tsutae.sync.Intake;
import org.tsutae.sync.ModelChoices;
import org.tsutae.sync.StudyTerms;
import org.tsutae.sync.Sync;

/** What no consent covers never leaves the home. */
class HoldingTest extends LinkedHome {
    private static final StudySession STUDY = new StudySession(Homes.STUDY, "Words at home", 1, Homes.ISSUED, Map.of());

    @Test
    void holdsEverythingWithoutConsentAndReleasesWhatConsentComesToCover() {
        pairUnder(Homes.sharing(Consent.NONE));
        Recording session = recordSession(null);
        link.syncAndWait();

        assertThat(clinic.callsTo(Sync.ENTRIES) + clinic.callsTo(Sync.BLOBS)).isZero();
        assertThat(clinic.checkIns).isNotEmpty().allMatch(checkIn -> checkIn.backlog() == 0);
        assertThat(link.status())
                .extracting(SyncStatus::waiting, SyncStatus::refused, SyncStatus::held)
                .containsExactly(0, 0, 8);

        syncUnder(Homes.sharing(Homes.accepting(CARE_SHARING)));
        assertThat(clinic.entries()).isEqualTo(session.entries());
        assertThat(clinic.callsTo(Sync.BLOBS)).isZero();

        syncUnder(Homes.sharing(Homes.EVERYTHING));
        assertThat(clinic.blobs).containsExactlyInAnyOrder(session.calibration(), session.answer());
        assertThat(link.status().held()).isZero();
    }

    @Test
    void learnsOfAWithdrawalBeforeItSendsAndThenReportsOnlyThatAStudySessionTookPlace() {
        pairUnder(Homes.sharing(Homes.EVERYTHING, Homes.study(Homes.EVERYTHING)));
        link.syncAndWait();
        clinic.goDown();
        recordSession(null);
        recordSession(STUDY);
        link.start();
        awaitState(SyncStatus.State.OFFLINE);

        Consent withdrawn = Homes.withdrawn(NOW.minusSeconds(60));
        clinic.home = Homes.sharing(withdrawn, Homes.study(withdrawn));
        clinic.comeBack(clinic.identity);
        awaitState(SyncStatus.State.UP_TO_DATE);

        assertThat(clinic.entries()).extracting(LogEntry::type).containsExactly("session-started", "session-ended");
        assertThat(clinic.callsTo(Sync.BLOBS)).isZero();
    }

    @Test
    void keepsToAWithdrawalThatARestoredServerHasLostUntilItIsSignedAnew() {
        Instant end = NOW.minusSeconds(60);
        Consent withdrawn = Homes.withdrawn(end);
        pairUnder(Homes.sharing(withdrawn, Homes.study(withdrawn)));
        recordSession(null);
        Intake restored = new Intake(false, UUID.randomUUID(), List.of());
        clinic.home =
                Homes.sharing(Homes.EVERYTHING, Homes.study(Homes.EVERYTHING)).with(ModelChoices.NONE, restored);
        link.syncAndWait();
        link.syncAndWait();

        assertThat(clinic.entries()).isEmpty();
        assertThat(clinic.blobs).isEmpty();
        assertThat(link.home().orElseThrow().studies())
                .extracting(StudyTerms::obstacle)
                .containsExactly(StudyTerms.Obstacle.NO_CONSENT);

        Consent anew = new Consent(Stream.concat(
                        withdrawn.spans().stream(),
                        Stream.of(ConsentModule.values())
                                .map(module -> new Consent.Span(module, end.plusSeconds(1), null)))
                .toList());
        clinic.home = Homes.sharing(anew).with(ModelChoices.NONE, restored);
        link.syncAndWait();
        assertThat(clinic.entries()).isNotEmpty();
    }

    @Test
    void aWithdrawalStopsTheNextShipmentOfALongBacklog() {
        pairUnder(Homes.sharing(Homes.EVERYTHING));
        record(Collections.nCopies(3 * Sync.MAX_BATCH_ENTRIES, new KeyFound("E,A,A")));
        clinic.once(Sync.ENTRIES, (call, body) -> {
            clinic.home = Homes.sharing(Homes.withdrawn(NOW.plusSeconds(60)));
            clinic.answerProperly(call, body);
        });
        link.syncAndWait();

        assertThat(clinic.entries()).hasSize(Sync.MAX_BATCH_ENTRIES);
        assertThat(link.status().held()).isEqualTo(2 * Sync.MAX_BATCH_ENTRIES);
    }

    @Test
    void aStudyWithoutWordContentGetsNeitherTheAnswersNorTheirSamplesNorAnyCareSession() {
        pairUnder(Homes.sharing(Consent.NONE, Homes.study(Homes.accepting(STUDY_PARTICIPATION, RAW_SIGNALS))));
        recordSession(null);
        Recording study = recordSession(STUDY);
        link.syncAndWait();

        assertThat(clinic.entries()).extracting(LogEntry::sequence).containsExactly(1, 2, 3, 6);
        assertThat(clinic.blobs).containsExactly(study.calibration());
    }

    @Test
    void aHeldBlobGoesOnceACoveredSessionNamesIt() {
        pairUnder(Homes.sharing(new Consent(List.of(
                new Consent.Span(CARE_SHARING, null, null), new Consent.Span(RAW_SIGNALS, NOW.plusSeconds(1), null)))));
        ModelAdopted model = new ModelAdopted(folder.blobs().put(new byte[1]), NOW);
        record(List.of(model));
        link.syncAndWait();
        assertThat(clinic.blobs).isEmpty();

        folder.log().append(UUID.randomUUID(), NOW.plusSeconds(60), 0, List.of(model));
        link.syncAndWait();
        assertThat(clinic.blobs).containsExactly(model.model());
    }

    @Test
    void holdsWhatTheServerFindsUncoveredUntilConsentChanges() {
        pairUnder(Homes.sharing(Homes.EVERYTHING));
        Recording session = recordSession(null);
        clinic.once(Sync.BLOBS, MockClinic.answering(403, ""));
        clinic.verdicts.put(session.entries().get(3).id(), Delivery.Status.NOT_COVERED);
        link.syncAndWait();
        clinic.verdicts.clear();
        link.syncAndWait();
        assertThat(link.status())
                .extracting(SyncStatus::waiting, SyncStatus::refused, SyncStatus::held)
                .containsExactly(0, 0, 2);

        syncUnder(Homes.sharing(Homes.accepting(CARE_SHARING, RAW_SIGNALS)));
        assertThat(clinic.entries()).hasSameElementsAs(session.entries());
        assertThat(clinic.blobs).hasSize(2);
    }

    private void pairUnder(Home home) {
        clinic.home = home;
        link.pair(clinic.link(), "Laptop");
    }

    private void syncUnder(Home home) {
        clinic.home = home;
        link.syncAndWait();
    }

    /** Six entries: the start, a calibration's question and trial, a free question and its trial, and the end. */
    private Recording recordSession(StudySession study) {
        UUID known = UUID.randomUUID();
        UUID free = UUID.randomUUID();
        Sha256 calibration = folder.blobs().put(known.toString().getBytes(StandardCharsets.UTF_8));
        Sha256 answer = folder.blobs().put(free.toString().getBytes(StandardCharsets.UTF_8));
        Source source = new Source(Source.Kind.DEVICE, "probe", List.of("left", "right"), 10);
        List<SessionEvent> events = List.of(
                new SessionStarted(new Partner(SESSION, "A"), "ja", source, "nirs", "paper", 60, "1", study),
                new QuestionAsked(known, new Question(Question.Purpose.CALIBRATION, "Answer yes.", true, null)),
                new TrialRecorded(known, List.of(calibration), 12, 12, 12, null),
                new QuestionAsked(free, new Question(Question.Purpose.FREE, "Does it hurt?", null, null)),
                new TrialRecorded(free, List.of(answer), 12, 12, 12, null),
                new SessionEnded(LifecycleEvent.EndReason.PARTNER));
        return new Recording(folder.log().append(UUID.randomUUID(), NOW, 0, events), calibration, answer);
    }

    private record Recording(List<LogEntry> entries, Sha256 calibration, Sha256 answer) {}
}
