package org.tsutae.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.tsutae.sessionlog.Source;
import org.tsutae.sessionlog.SpellerEvent.Activity;
import org.tsutae.sessionlog.SpellerEvent.Assignment;
import org.tsutae.sessionlog.SpellerEvent.Ending;
import org.tsutae.sessionlog.SpellerEvent.Mastery;
import org.tsutae.sessionlog.SpellerEvent.MeanWaves;
import org.tsutae.sessionlog.SpellerEvent.Peak;
import org.tsutae.sessionlog.SpellerEvent.Speller;
import org.tsutae.sessionlog.SpellerEvent.SpellerCalibrated;
import org.tsutae.sessionlog.SpellerEvent.SpellingEnded;
import org.tsutae.sessionlog.SpellerEvent.SpellingStarted;
import org.tsutae.sessionlog.SpellingTally;

class SpellerPagesTest {
    private static final Clinic CLINIC = Clinic.shared();
    private static final String MARKUP = "<img src=x>";
    private static final SpellingTally CAT = new SpellingTally(5, 1, 4, 4, 4, 3, 0, 1, 90);

    private final Client clinician = CLINIC.north.client();

    @Test
    void visitsAreListedNewestFirstAndOnlyAGuardedFinishedTextIsConfirmed() throws Exception {
        Bedside home = new Bedside(CLINIC.north);
        assertThat(clinician.open(home.patient + "/spellers").text()).contains("No speller has been used");
        home.upload(visit("2026-01-01T09:00:00Z", 1));
        Script script = visit("2026-02-01T09:00:00Z", 3);
        Assignment free = new Assignment(Speller.RSVP, Activity.FREE, "", "", null);
        spell(script, free, MARKUP, Ending.FINISHED, 60.0);
        spell(script, free, "by the paper", Ending.FINISHED, null);
        spell(script, free, "half a", Ending.STOPPED, 60.0);
        String session = home.upload(script);

        Document page = clinician.open(home.patient + "/spellers").page();
        assertThat(page.select("[data-measure=level]").eachText()).containsExactly("3", "1");
        assertThat(page.select("#visits-RSVP tbody tr").first().select("td").eachText())
                .containsExactly(
                        "3", "4 of 5", "1", "10.4", "2.0", "25%", "0.81 (rda)", "4.0 µV at 350 ms", "1.0 µV at 600 ms");
        assertThat(page.select("polyline.trend")).hasSize(3);
        for (Document each : List.of(page, clinician.open(session).page())) {
            assertThat(each.select(".spelt-text").eachAttr("data-standing"))
                    .containsExactly("confirmed", "unguarded", "unfinished");
            assertThat(each.select(".spelt-text .words").first().text()).isEqualTo(MARKUP);
            assertThat(each.select("main img")).isEmpty();
        }
        assertThat(CLINIC.south.client().get(home.patient + "/spellers").status())
                .isEqualTo(404);
    }

    private static Script visit(String at, int level) {
        Script script = new Script(Instant.parse(at), Source.Kind.DEVICE);
        MeanWaves waves = new MeanWaves(MARKUP, List.of(0.0, 4.0), List.of(), new Peak(350, 4), new Peak(600, 1));
        script.add(new SpellerCalibrated(UUID.randomUUID(), Speller.RSVP, "rda", 75, 2100, 0.81, null, 0, waves));
        spell(
                script,
                new Assignment(Speller.RSVP, Activity.MASTERY, "", "CAT", new Mastery(level, 1, 2, 1)),
                "cat",
                Ending.FINISHED,
                null);
        return script;
    }

    private static void spell(Script script, Assignment assignment, String text, Ending ending, Double odds) {
        UUID id = UUID.randomUUID();
        script.add(new SpellingStarted(id, assignment, "rda", null, 0, 0))
                .add(new SpellingEnded(id, assignment, text, text, ending, CAT, odds));
    }
}
