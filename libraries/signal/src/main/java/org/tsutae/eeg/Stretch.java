package org.tsutae.eeg;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.Samples;

/** A run of samples with no gap and no missing value, which can be filtered as one. */
public final class Stretch {
    private final Samples all;
    private final int[] places;
    private final int from;
    private final int count;

    private Stretch(Samples all, int[] places, int from, int count) {
        this.all = all;
        this.places = places;
        this.from = from;
        this.count = count;
    }

    /** Of the channels that could be EEG. */
    public static List<Stretch> in(Samples samples) {
        List<ChannelInfo> channels = samples.info().channels();
        return in(
                samples,
                IntStream.range(0, channels.size())
                        .filter(i -> Electrode.couldBeEeg(channels.get(i).name()))
                        .toArray());
    }

    static List<Stretch> in(Samples samples, int[] places) {
        Eeg.requireUsable(places.length, samples.info().rateHz());
        List<Stretch> stretches = new ArrayList<>();
        int from = 0;
        for (int i = 0; i <= samples.count(); i++) {
            boolean finite = i < samples.count() && Eeg.finiteAt(samples, places, i);
            if (!finite || (i > 0 && Eeg.leapsAt(samples, i))) {
                if (i - from > 1) {
                    stretches.add(new Stretch(samples, places, from, i - from));
                }
                from = finite ? i : i + 1;
            }
        }
        return stretches;
    }

    /** Whether it holds all of this time, to within a sample. */
    public boolean covers(double fromSeconds, double toSeconds) {
        double period = 1 / all.info().rateHz();
        return fromSeconds >= all.timeSeconds(from) - period
                && toSeconds <= all.timeSeconds(from + count - 1) + 1.5 * period;
    }

    /** How far into {@link #eeg} this moment of the recording lies, counted in samples so that drift does no harm. */
    public double secondsInto(double timeSeconds) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (all.timeSeconds(from + middle) <= timeSeconds) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low / all.info().rateHz() + timeSeconds - all.timeSeconds(from + low);
    }

    /** As much of this time as it holds. */
    public Stretch part(double fromSeconds, double toSeconds) {
        double rateHz = all.info().rateHz();
        int first = Math.max(0, (int) Math.round(secondsInto(fromSeconds) * rateHz));
        int end = Math.min(count, (int) Math.round(secondsInto(toSeconds) * rateHz));
        return new Stretch(all, places, from + first, end - first);
    }

    public Eeg eeg() {
        return Eeg.of(all.slice(from, count), places);
    }
}
