package org.tsutae.erp;

import org.tsutae.dsp.ZeroPhaseFilter;
import org.tsutae.eeg.Eeg;

/**
 * How epochs are made: a band, then so many means of one width from the onset on. An epoch lists them channel by channel.
 */
record Cut(double fromHz, double toHz, int points, double pointSeconds) {
    private static final int FILTER_ORDER = 4;

    double seconds() {
        return points * pointSeconds;
    }

    Eeg filter(Eeg raw) {
        // A block is short, and a wild first sample would otherwise tilt all of it.
        return raw.bandPassed(FILTER_ORDER, fromHz, toHz, ZeroPhaseFilter.Extension.EVEN);
    }

    /** By start index and count, so that rounding never leaves one short. */
    double[] epoch(Eeg filtered, double onsetSeconds) {
        double width = pointSeconds * filtered.rateHz();
        int length = (int) Math.max(Math.round(points * width), Math.round((points - 1) * width) + 1);
        int start =
                Math.max(0, Math.min(filtered.count() - length, (int) Math.round(onsetSeconds * filtered.rateHz())));
        double[] epoch = new double[filtered.channels().size() * points];
        for (int point = 0; point < points; point++) {
            int from = start + (int) Math.round(point * width);
            int to = Math.max(from + 1, start + (int) Math.round((point + 1) * width));
            for (int channel = 0; channel < filtered.channels().size(); channel++) {
                for (int i = from; i < to; i++) {
                    epoch[channel * points + point] += filtered.value(channel, i) / (to - from);
                }
            }
        }
        return epoch;
    }
}
