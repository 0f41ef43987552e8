package org.tsutae.server.figures;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.eeg.Electrode;
import org.tsutae.imagery.Band;
import org.tsutae.imagery.Epoch;
import org.tsutae.imagery.RhythmChange;
import org.tsutae.sessionlog.EegEvent.Task;

/** What one mental task did to the rhythms, at the electrodes and in the bands that the paper looks at. */
public record TaskMaps(Task task, int trials, List<TimeFrequency> overTime, List<Scalp> overScalp) {
    private static final Band THETA = new Band(4, 7);
    private static final Band ALPHA = new Band(8, 13);
    private static final Band LOW_BETA = new Band(14, 20);
    private static final int LOWEST_HZ = 5;
    private static final int HIGHEST_HZ = 30;
    private static final int SCALP_CELLS = 36;

    /** Of the drawn head, in {@link Electrode}'s units. */
    private static final double HEAD_RADIUS = 1.2;

    private static final int FEWEST_FOR_A_SCALP = 4;

    /** Its rows run from 30 Hz down to 5, and its columns over these seconds. */
    public record TimeFrequency(String channel, double fromSeconds, double toSeconds, HeatMap map) {
        public double shareAt(double seconds) {
            return (seconds - fromSeconds) / (toSeconds - fromSeconds);
        }
    }

    public record Scalp(Band band, HeatMap map, List<Spot> electrodes) {}

    /** Placed as a share of the map's width and height. */
    public record Spot(String name, double x, double y, double percent) {}

    static TaskMaps of(Task task, List<Epoch> epochs) {
        RhythmChange change = new RhythmChange(epochs);
        List<String> channels = epochs.get(0).channels();
        boolean motor = task != Task.SUBTRACTION;
        List<Integer> usual =
                Electrode.find(motor ? List.of("C3", "C4") : List.of("AF3", "AF4", "Fz", "Fp1", "Fp2"), channels);
        return new TaskMaps(
                task,
                epochs.size(),
                (usual.isEmpty() ? List.of(0, 1) : usual)
                        .stream()
                                .limit(2)
                                .map(place -> overTime(change, place, channels.get(place)))
                                .toList(),
                (motor ? Stream.of(ALPHA, LOW_BETA) : Stream.of(THETA, ALPHA))
                        .flatMap(band -> overScalp(change, band, channels).stream())
                        .toList());
    }

    private static TimeFrequency overTime(RhythmChange change, int place, String channel) {
        double from = RhythmChange.FIRST_SECONDS - RhythmChange.STEP_SECONDS / 2;
        // Three bins together, as the baseline of one alone is too noisy to divide by.
        return new TimeFrequency(
                channel,
                from,
                from + change.windows() * RhythmChange.STEP_SECONDS,
                HeatMap.of(
                        change.windows(),
                        HIGHEST_HZ - LOWEST_HZ + 1,
                        (window, row) ->
                                change.percent(place, window, new Band(HIGHEST_HZ - row - 1, HIGHEST_HZ - row + 1))));
    }

    /** Empty unless enough channels are named for their places. */
    private static Optional<Scalp> overScalp(RhythmChange change, Band band, List<String> channels) {
        List<Spot> spots = IntStream.range(0, channels.size())
                .boxed()
                .flatMap(place -> Electrode.named(channels.get(place))
                        .map(at -> new Spot(
                                at.name(),
                                0.5 + at.x() / HEAD_RADIUS / 2,
                                0.5 - at.y() / HEAD_RADIUS / 2,
                                change.percentOverTask(place, band)))
                        .stream())
                .toList();
        return spots.size() < FEWEST_FOR_A_SCALP
                ? Optional.empty()
                : Optional.of(new Scalp(
                        band,
                        HeatMap.of(
                                SCALP_CELLS,
                                SCALP_CELLS,
                                (column, row) ->
                                        between(spots, (column + 0.5) / SCALP_CELLS, (row + 0.5) / SCALP_CELLS)),
                        spots));
    }

    /** Shepard's interpolation, which never goes beyond the measured values. */
    private static double between(List<Spot> spots, double x, double y) {
        double sum = 0;
        double weights = 0;
        for (Spot spot : spots) {
            double weight = Math.pow(Math.hypot(spot.x() - x, spot.y() - y) + 1e-6, -4);
            sum += weight * spot.percent();
            weights += weight;
        }
        return sum / weights;
    }
}
