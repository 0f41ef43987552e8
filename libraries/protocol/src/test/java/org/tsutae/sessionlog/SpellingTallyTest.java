package org.tsutae.sessionlog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tsutae.consent.Part;

class SpellingTallyTest {
    /** Halder's 0.2, 0.7 and 2 bits a minute, at 68 s a selection. */
    @ParameterizedTest
    @CsvSource({"12, 0.153", "28, 0.658", "56, 1.927", "2, 0", "0, 0", "100, 4.980"})
    void bitsAreWolpaws(int right, double bits) {
        assertThat(new SpellingTally(100, 0, right, 0, 0, 0, 0, 0, 6800).bitsAMinute(SpellerEvent.Speller.AUDITORY))
                .isCloseTo(bits, within(0.001));
    }

    @Test
    void oneCorrectedMistakeInCatIsAQuarter() {
        SpellingTally cat = new SpellingTally(5, 0, 4, 4, 4, 3, 0, 1, 90);
        assertThat(cat.totalErrorRate()).isEqualTo(0.25);
        assertThat(cat.symbolsAMinute()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"CALIBRATION, SIGNAL", "TEST, SIGNAL", "MASTERY, SIGNAL", "COPY, CONTENT", "FREE, CONTENT"})
    void onlyAFixedTaskCountsAsSignal(SpellerEvent.Activity activity, Part part) {
        UUID id = UUID.randomUUID();
        var assignment = new SpellerEvent.Assignment(SpellerEvent.Speller.RSVP, activity, "", "", null);
        List<LogEntry> log = List.of(
                Samples.entry(1, new SpellerEvent.SpellingStarted(id, assignment, "rda", null, 0, 0)),
                Samples.entry(2, new SpellerEvent.BlockSampled(id, Samples.CHUNK)),
                Samples.entry(3, new SpellerEvent.KeyChosen(id, "A", "A", null, 1, null)),
                Samples.entry(4, new SignalEvent.SamplesRecorded(Samples.CHUNK)));
        assertThat(log.stream().map(Part.sorter(log))).containsOnly(part);
        assertThat(Part.sorter(log.subList(1, 3)).apply(log.get(2)))
                .as("with no start")
                .isEqualTo(Part.CONTENT);
    }
}
