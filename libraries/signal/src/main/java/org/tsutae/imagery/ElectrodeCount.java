package org.tsutae.imagery;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.tsutae.learning.CalibrationException;
import org.tsutae.statistics.Accuracy;

/** The published method's leave-one-out accuracy with so many electrodes, for each of several random choices of them. */
public record ElectrodeCount(int electrodes, List<Accuracy> choices) {
    private static final List<Integer> COUNTS = List.of(2, 4, 6, 8, 12);
    private static final int CHOICES = 6;

    /** Ends with all the electrodes. The choices are the same every time. */
    public static List<ElectrodeCount> of(List<Known<Epoch>> trials) {
        int all = trials.get(0).trial().channels().size();
        Random random = new Random(all);
        return Stream.concat(COUNTS.stream().filter(count -> count < all), Stream.of(all))
                .map(count -> new ElectrodeCount(
                        count,
                        Stream.generate(() -> random.ints(0, all)
                                        .distinct()
                                        .limit(count)
                                        .sorted()
                                        .boxed()
                                        .toList())
                                .limit(CHOICES)
                                .distinct()
                                .map(places -> accuracy(Known.map(trials, epoch -> epoch.only(places))))
                                .toList()))
                .toList();
    }

    /** Rounded down to a whole trial. */
    public Accuracy mean() {
        return new Accuracy(
                choices.stream().mapToInt(Accuracy::right).sum() / choices.size(),
                choices.get(0).trials());
    }

    private static Accuracy accuracy(List<Known<Epoch>> trials) {
        try {
            return ImageryMethod.accuracy(ImageryMethod.PAPER.leaveOneOut(trials));
        } catch (CalibrationException allFlat) {
            return new Accuracy(trials.size() / 2, trials.size());
        }
    }
}
