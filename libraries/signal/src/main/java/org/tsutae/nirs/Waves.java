package org.tsutae.nirs;

import java.util.List;

/**
 * One channel of a trial, for plotting.
 *
 * @param seconds relative to the start of the answer
 * @param hb blood volume, as a change in optical density
 * @param hr heart rate in beats a minute; empty when there is no pulse
 */
public record Waves(List<Double> seconds, List<Double> hb, List<Double> hr) {
    public Waves {
        seconds = List.copyOf(seconds);
        hb = List.copyOf(hb);
        hr = List.copyOf(hr);
    }
}
