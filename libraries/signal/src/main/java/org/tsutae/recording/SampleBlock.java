package org.tsutae.recording;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Consecutive samples of a track. A missing value is NaN. */
public final class SampleBlock {
    /** A quarter of a megabyte, which stays in the processor's cache. */
    private static final int USUAL_VALUES = 1 << 15;

    private final double[] timesSeconds;
    private final double[] values;
    private final int width;

    /**
     * Keeps the arrays without copying them.
     *
     * @param values row after row, with one for each channel in a row
     */
    public SampleBlock(double[] timesSeconds, double[] values) {
        if (timesSeconds.length == 0 || values.length % timesSeconds.length != 0) {
            throw new IllegalArgumentException(values.length + " values do not fill " + timesSeconds.length + " rows");
        }
        this.timesSeconds = timesSeconds;
        this.values = values;
        this.width = values.length / timesSeconds.length;
    }

    /** How many samples of so many channels make a block of a handy size. */
    public static int usualCount(int channels) {
        return Math.max(1, USUAL_VALUES / channels);
    }

    public int count() {
        return timesSeconds.length;
    }

    /** Seconds after the file's first sample. Gaps are kept. */
    public double timeSeconds(int index) {
        return timesSeconds[index];
    }

    /** The channel is counted within the track. */
    public double value(int channel, int index) {
        return values[index * width + Objects.checkIndex(channel, width)];
    }

    /** Takes one summary for each channel. */
    public void addTo(List<ValueSummary> summaries) {
        for (int channel = 0; channel < width; channel++) {
            ValueSummary summary = summaries.get(channel);
            for (int at = channel; at < values.length; at += width) {
                summary.add(values[at]);
            }
        }
    }

    SampleBlock only(int[] channels) {
        double[] chosen = new double[count() * channels.length];
        Arrays.setAll(chosen, at -> value(channels[at % channels.length], at / channels.length));
        return new SampleBlock(timesSeconds, chosen);
    }

    public Samples toSamples(StreamInfo stream) {
        Samples.Builder samples = Samples.builder(stream);
        for (int i = 0; i < count(); i++) {
            samples.add(timesSeconds[i], Arrays.copyOfRange(values, i * width, (i + 1) * width));
        }
        return samples.build();
    }
}
