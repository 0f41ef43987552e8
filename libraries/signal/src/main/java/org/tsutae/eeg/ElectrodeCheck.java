package org.tsutae.eeg;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.tsutae.dsp.Spectrum;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.Samples;

/** How well an electrode sits, judged from its last two seconds. The rules hold in any unit. */
public enum ElectrodeCheck {
    GOOD,
    /** Too few samples have come. */
    WAITING,
    NOT_FINITE,
    /** At the end of the amplifier's range, as a loose electrode is. */
    RAILED,
    /** It does not change. */
    FLAT,
    HUM_50_HZ,
    HUM_60_HZ;

    public static final double SECONDS = 2;

    private static final double RAILED_SHARE = 0.9;
    private static final double STILL_SECONDS = 0.5;

    /** The quietest scalp gives several microvolts; a shorted input gives about one from peak to peak. */
    private static final double FLAT_MICROVOLTS = 1.5;

    private static final double BRAIN_FROM_HZ = 2;
    private static final double BRAIN_TO_HZ = 40;
    private static final double HUM_HALF_WIDTH_HZ = 1.5;

    /** One for each channel. */
    public static List<ElectrodeCheck> of(Samples recent) {
        double rateHz = recent.info().rateHz();
        int count = (int) Math.ceil(SECONDS * rateHz);
        List<ChannelInfo> channels = recent.info().channels();
        if (recent.count() < count) {
            return Collections.nCopies(channels.size(), WAITING);
        }
        Samples judged = recent.slice(recent.count() - count, count);
        return IntStream.range(0, channels.size())
                .mapToObj(i -> of(judged.channel(i), channels.get(i), rateHz))
                .toList();
    }

    private static ElectrodeCheck of(double[] wave, ChannelInfo channel, double rateHz) {
        DoubleSummaryStatistics range = Arrays.stream(wave).summaryStatistics();
        double microvolts = (range.getMax() - range.getMin())
                * Microvolts.in(channel.unit()).orElse(Double.POSITIVE_INFINITY);
        if (!Double.isFinite(range.getSum())) {
            return NOT_FINITE;
        } else if (Math.max(range.getMax(), -range.getMin()) >= RAILED_SHARE * channel.fullScale()) {
            return RAILED;
        } else if (microvolts < FLAT_MICROVOLTS || longestStillRun(wave) >= STILL_SECONDS * rateHz) {
            return FLAT;
        }
        // Hum counts once it outweighs the brain's own rhythms.
        Spectrum spectrum = Spectrum.of(wave, rateHz, 1);
        double at50 =
                spectrum.powers(50 - HUM_HALF_WIDTH_HZ, 50 + HUM_HALF_WIDTH_HZ).sum();
        double at60 =
                spectrum.powers(60 - HUM_HALF_WIDTH_HZ, 60 + HUM_HALF_WIDTH_HZ).sum();
        if (Math.max(at50, at60) <= spectrum.powers(BRAIN_FROM_HZ, BRAIN_TO_HZ).sum()) {
            return GOOD;
        }
        return at50 > at60 ? HUM_50_HZ : HUM_60_HZ;
    }

    private static int longestStillRun(double[] wave) {
        int longest = 1;
        for (int i = 1, run = 1; i < wave.length; i++) {
            run = wave[i] == wave[i - 1] ? run + 1 : 1;
            longest = Math.max(longest, run);
        }
        return longest;
    }
}
