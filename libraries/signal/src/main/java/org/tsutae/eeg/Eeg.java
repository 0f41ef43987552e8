package org.tsutae.eeg;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tsutae.dsp.ZeroPhaseFilter;
import org.tsutae.geometry.Symmetric;
import org.tsutae.geometry.Vectors;
import org.tsutae.learning.Median;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.Samples;

/** An unbroken stretch of EEG in microvolts. A unit that is not known is taken to be microvolts. */
public final class Eeg {
    public static final int MOST_CHANNELS = 64;
    public static final double LOWEST_RATE_HZ = 100;

    /** Time stamps that arrive in bursts are out by this much with nothing lost. */
    private static final double JITTER_SECONDS = 0.03;

    private static final double PADDING_SECONDS = 0.5;
    private static final double DEAD_SHARE_OF_POWER = 1e-6;

    private final List<String> channels;
    private final double rateHz;
    private final double[][] waves;

    private Eeg(List<String> channels, double rateHz, double[][] waves) {
        this.channels = channels;
        this.rateHz = rateHz;
        this.waves = waves;
    }

    /** Leaves out the channels that are named as something else than EEG. */
    public static Eeg of(Samples samples) {
        List<ChannelInfo> all = samples.info().channels();
        return of(
                samples,
                IntStream.range(0, all.size())
                        .filter(i -> Electrode.couldBeEeg(all.get(i).name()))
                        .toArray());
    }

    static Eeg of(Samples samples, int[] places) {
        List<ChannelInfo> all = samples.info().channels();
        requireUsable(places.length, samples.info().rateHz());
        double[][] waves = new double[places.length][];
        for (int i = 0; i < places.length; i++) {
            double scale = Microvolts.in(all.get(places[i]).unit()).orElse(1.0);
            double[] wave = samples.channel(places[i]);
            Arrays.setAll(wave, at -> scale * wave[at]);
            waves[i] = wave;
        }
        return new Eeg(
                Arrays.stream(places).mapToObj(i -> all.get(i).name()).toList(),
                samples.info().rateHz(),
                waves);
    }

    static void requireUsable(int channels, double rateHz) {
        if (channels < 2 || channels > MOST_CHANNELS) {
            throw new RecordingException("EEG is read from 2 to " + MOST_CHANNELS + " channels, not " + channels);
        } else if (rateHz < LOWEST_RATE_HZ) {
            throw new RecordingException(String.format(
                    Locale.ROOT, "EEG needs at least %.0f samples a second, not %.1f", LOWEST_RATE_HZ, rateHz));
        }
    }

    /** What keeps these samples from being one unbroken stretch. */
    public static Optional<EegFault> faultIn(Samples samples) {
        int[] places = IntStream.range(0, samples.info().channels().size())
                .filter(i ->
                        Electrode.couldBeEeg(samples.info().channels().get(i).name()))
                .toArray();
        for (int i = 0; i < samples.count(); i++) {
            if (!finiteAt(samples, places, i)) {
                return Optional.of(EegFault.NOT_FINITE);
            } else if (i > 0 && leapsAt(samples, i)) {
                return Optional.of(EegFault.GAP);
            }
        }
        return Optional.empty();
    }

    static boolean finiteAt(Samples samples, int[] places, int index) {
        for (int place : places) {
            // Within a float's range, squares and their sums stay finite too.
            if (!Float.isFinite((float) samples.value(place, index))) {
                return false;
            }
        }
        return true;
    }

    static boolean leapsAt(Samples samples, int index) {
        double step = samples.timeSeconds(index) - samples.timeSeconds(index - 1);
        return !(Math.abs(step - 1 / samples.info().rateHz()) <= JITTER_SECONDS);
    }

    public List<String> channels() {
        return channels;
    }

    public double rateHz() {
        return rateHz;
    }

    public int count() {
        return waves[0].length;
    }

    public double value(int channel, int index) {
        return waves[channel][index];
    }

    public double[] wave(int channel) {
        return waves[channel].clone();
    }

    /** By a zero-phase Butterworth filter. */
    public Eeg bandPassed(int order, double fromHz, double toHz) {
        return bandPassed(order, fromHz, toHz, ZeroPhaseFilter.Extension.ODD);
    }

    public Eeg bandPassed(int order, double fromHz, double toHz, ZeroPhaseFilter.Extension extension) {
        ZeroPhaseFilter filter = ZeroPhaseFilter.bandPass(order, fromHz, toHz, rateHz);
        int padding = (int) (Math.max(PADDING_SECONDS, 2 / fromHz) * rateHz);
        return map(rateHz, wave -> filter.apply(wave, extension, padding));
    }

    /** Keeps every nth sample, so that at least this rate remains. Filter first. */
    public Eeg thinnedTo(double leastRateHz) {
        int stride = Math.max(1, (int) (rateHz / leastRateHz + 1e-3));
        return stride == 1
                ? this
                : map(rateHz / stride, wave -> {
                    double[] kept = new double[(wave.length + stride - 1) / stride];
                    Arrays.setAll(kept, i -> wave[i * stride]);
                    return kept;
                });
    }

    /** By index and count, so that all cuts of one length are alike. */
    public Eeg cut(double fromSeconds, double lengthSeconds) {
        int length = Math.min(count(), (int) Math.round(lengthSeconds * rateHz));
        int from = Math.max(0, Math.min(count() - length, (int) Math.round(fromSeconds * rateHz)));
        return map(rateHz, wave -> Arrays.copyOfRange(wave, from, from + length));
    }

    public Eeg only(List<Integer> places) {
        return new Eeg(
                places.stream().map(channels::get).toList(),
                rateHz,
                places.stream().map(place -> waves[place]).toArray(double[][]::new));
    }

    /** Against the common average. */
    public Eeg averageReferenced() {
        double[] average = new double[count()];
        for (double[] wave : waves) {
            Vectors.add(average, 1.0 / waves.length, wave);
        }
        return map(rateHz, wave -> {
            double[] referenced = wave.clone();
            Vectors.add(referenced, -1, average);
            return referenced;
        });
    }

    /** Filter first, as no mean is removed. */
    public Symmetric covariance() {
        return Symmetric.covariance(waves);
    }

    /** The mean square of a filtered channel. */
    public double power(int channel) {
        return Vectors.dot(waves[channel], waves[channel]) / count();
    }

    /** The places of the filtered channels that carry next to nothing. */
    public List<Integer> deadChannels() {
        double[] powers =
                IntStream.range(0, waves.length).mapToDouble(this::power).toArray();
        double usual = Median.of(powers.clone(), powers.length);
        return IntStream.range(0, powers.length)
                .filter(i -> powers[i] <= DEAD_SHARE_OF_POWER * usual)
                .boxed()
                .toList();
    }

    private Eeg map(double newRateHz, UnaryOperator<double[]> change) {
        return new Eeg(channels, newRateHz, Arrays.stream(waves).map(change).toArray(double[][]::new));
    }
}
