package org.tsutae.agent.channel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.sessionlog.HearingEvent.HearingAssessed;
import org.tsutae.sessionlog.HearingEvent.HearingCheckStarted;
import org.tsutae.sessionlog.HearingEvent.Onset;
import org.tsutae.sessionlog.HearingEvent.Sound;
import org.tsutae.sessionlog.HearingEvent.SoundsPlayed;
import org.tsutae.sessionlog.HearingEvent.SoundsStarted;
import org.tsutae.sessionlog.Transcript;

/**
 * A session's latest check of hearing and attention.
 *
 * @param seed orders the sounds of the latest run
 */
public record HearingCheck(
        int runs,
        List<SoundsPlayed> played,
        long seed,
        @Nullable HearingAssessed result) {
    /** No run lasts longer, with its silence before and after. */
    public static final double RUN_SECONDS = 90;

    private static final int NOISES = 100;
    private static final int TONES_OF_A_KIND = 20;

    /** A tone is rare only once the noise is familiar. */
    private static final int OPENING_NOISES = 4;

    private static final double SHORTEST_GAP_SECONDS = 0.48;
    private static final double LONGEST_GAP_SECONDS = 0.6;

    /** An onset this far from its place in the run was not measured, or its clock leapt. */
    private static final double MOST_STRAY_SECONDS = 0.25;

    public static Optional<HearingCheck> of(List<Transcript.Line> lines) {
        HearingCheck check = null;
        for (Transcript.Line line : lines) {
            if (line.event() instanceof HearingCheckStarted started) {
                check = new HearingCheck(started.runs(), List.of(), 0, null);
            } else if (check != null && line.event() instanceof SoundsStarted) {
                check = new HearingCheck(
                        check.runs, check.played, line.entry().id().getLeastSignificantBits(), null);
            } else if (check != null && line.event() instanceof SoundsPlayed run) {
                check = new HearingCheck(
                        check.runs,
                        Stream.concat(check.played.stream(), Stream.of(run)).toList(),
                        check.seed,
                        null);
            } else if (check != null && line.event() instanceof HearingAssessed assessed) {
                check = new HearingCheck(check.runs, check.played, check.seed, assessed);
            }
        }
        return Optional.ofNullable(check);
    }

    public boolean wantsRuns() {
        return result == null && played.size() < runs;
    }

    /** In the run that is playing, or comes next. */
    public Sound attended() {
        return played.size() % 2 == 0 ? Sound.HIGH : Sound.LOW;
    }

    /** The sounds of the run that is playing, the first of them at this time. */
    public List<Onset> schedule(double firstSeconds) {
        Random random = new Random(seed);
        List<Sound> sounds = new ArrayList<>(Collections.nCopies(NOISES, Sound.NOISE));
        sounds.addAll(Collections.nCopies(TONES_OF_A_KIND, Sound.HIGH));
        sounds.addAll(Collections.nCopies(TONES_OF_A_KIND, Sound.LOW));
        Collections.shuffle(sounds.subList(OPENING_NOISES, sounds.size()), random);
        List<Onset> onsets = new ArrayList<>();
        double seconds = firstSeconds;
        for (Sound sound : sounds) {
            onsets.add(new Onset(sound, seconds));
            seconds += random.nextDouble(SHORTEST_GAP_SECONDS, LONGEST_GAP_SECONDS);
        }
        return onsets;
    }

    /** That run's sounds at these measured times; empty unless they can be its times, and fall between these two. */
    public Optional<List<Onset>> measuredAt(List<Double> seconds, double earliest, double latest) {
        List<Onset> planned = schedule(seconds.isEmpty() ? 0 : seconds.get(0));
        boolean fits = seconds.size() == planned.size()
                && seconds.get(0) >= earliest
                && seconds.get(seconds.size() - 1) <= latest
                && IntStream.range(0, seconds.size())
                        .allMatch(i -> Math.abs(seconds.get(i) - planned.get(i).seconds()) <= MOST_STRAY_SECONDS);
        return fits
                ? Optional.of(IntStream.range(0, seconds.size())
                        .mapToObj(i -> new Onset(planned.get(i).sound(), seconds.get(i)))
                        .toList())
                : Optional.empty();
    }
}
