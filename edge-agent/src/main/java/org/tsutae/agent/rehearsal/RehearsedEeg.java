package org.tsutae.agent.rehearsal;

import java.util.List;
import java.util.Optional;
import org.tsutae.agent.channel.HearingCheck;
import org.tsutae.agent.console.ElectrodeReport;
import org.tsutae.agent.session.Bedside;
import org.tsutae.agent.word.Questions;
import org.tsutae.agent.word.TaskWording;
import org.tsutae.eeg.ElectrodeCheck;
import org.tsutae.sessionlog.EegEvent.OnlineTestStarted;
import org.tsutae.sessionlog.EegEvent.Pair;
import org.tsutae.sessionlog.EegEvent.ScreeningFinished;
import org.tsutae.sessionlog.EegEvent.ScreeningStarted;
import org.tsutae.sessionlog.EegEvent.TasksChosen;
import org.tsutae.sessionlog.EegEvent.Training;
import org.tsutae.sessionlog.HearingEvent;
import org.tsutae.sessionlog.OnlineTest;
import org.tsutae.sessionlog.Question;

/** Plays the partner through the EEG protocols, each in a shorter form than the paper's. */
final class RehearsedEeg {
    private static final int HEARING_RUNS = 4;
    private static final int SCREENING_RUNS = 5;
    private static final int TEST_RUNS = 2;

    private final RehearsedSession partner;
    private final Bedside bedside;

    RehearsedEeg(RehearsedSession partner, Bedside bedside) {
        this.partner = partner;
        this.bedside = bedside;
    }

    /** A first visit screens, trains and tests; a later one checks the stored model. */
    void prepare() throws InterruptedException {
        partner.pass(ElectrodeCheck.SECONDS + 1);
        partner.act(ElectrodeReport.of(bedside).event());
        checkHearing();
        Optional<TasksChosen> stored = bedside.models()
                .stored()
                .map(model -> new TasksChosen(model.tasks().yes(), model.tasks().no(), Training.STORED));
        TasksChosen tasks = stored.isPresent() ? stored.get() : screen();
        bedside.calibrate(partner.session().revision(), tasks);
        partner.calibrate();
        if (stored.isEmpty()) {
            partner.act(new OnlineTestStarted(TEST_RUNS));
            for (int i = 0; i < TEST_RUNS * OnlineTest.TRIALS_A_RUN; i++) {
                boolean yes =
                        partner.session().onlineTest().flatMap(OnlineTest::next).orElseThrow();
                partner.ask(Questions.in(partner.session().language()).knownAnswer(Question.Purpose.ONLINE_TEST, yes));
            }
        }
    }

    private TasksChosen screen() throws InterruptedException {
        partner.act(new ScreeningStarted(SCREENING_RUNS));
        while (partner.session().screening().isPresent()) {
            partner.ask(new TaskWording(partner.session().language())
                    .screening(partner.session().screening().orElseThrow().nextTask()));
        }
        Pair best = partner.session()
                .last(ScreeningFinished.class)
                .orElseThrow()
                .pairs()
                .get(0);
        return new TasksChosen(best.first(), best.second(), Training.COMBINED);
    }

    private void checkHearing() throws InterruptedException {
        partner.act(new HearingEvent.HearingCheckStarted(HEARING_RUNS));
        for (int run = 0; run < HEARING_RUNS; run++) {
            bedside.sounds().start(partner.session().revision());
            HearingCheck check = partner.session().hearingCheck().orElseThrow();
            double firstSeconds = bedside.now().elapsedSeconds() + 2;
            List<HearingEvent.Onset> onsets = check.schedule(firstSeconds);
            bedside.sounds().beginAt(partner.session().revision(), firstSeconds);
            partner.pass(onsets.get(onsets.size() - 1).seconds() - firstSeconds + 4);
            bedside.sounds()
                    .finish(
                            partner.session().revision(),
                            session -> chunks -> new HearingEvent.SoundsPlayed(check.attended(), chunks, onsets, 0, 0));
        }
    }
}
