package org.tsutae.agent.device;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.source.Sensor;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.StreamInfo;

/**
 * Everything that a device sends.
 *
 * @param origin the computer that sends a network stream; empty for a cable
 */
public record Layout(Sensor sensor, double rateHz, List<Channel> channels, String origin) {
    public static final int MOST_CHANNELS = 1024;
    public static final int MOST_VALUES_A_SECOND = 300_000;
    public static final double HIGHEST_RATE_HZ = 20_000;

    /** The paper's probe shines at this wavelength. */
    private static final double USUAL_NM = 840;

    /** Its full scale is the largest value that the sensor can report. */
    public record Channel(
            String name,
            String unit,
            @Nullable Double fullScale,
            @Nullable Double wavelengthNm) {
        ChannelInfo info() {
            return new ChannelInfo(name, unit, fullScale == null ? Double.POSITIVE_INFINITY : fullScale);
        }
    }

    public Layout {
        channels = List.copyOf(channels);
    }

    public static boolean withinLimits(int channels, double rateHz) {
        return channels >= 1
                && channels <= MOST_CHANNELS
                && rateHz >= 1
                && rateHz <= HIGHEST_RATE_HZ
                && channels * rateHz <= MOST_VALUES_A_SECOND;
    }

    public List<String> names() {
        return channels.stream().map(Channel::name).toList();
    }

    public StreamInfo info() {
        return new StreamInfo(channels.stream().map(Channel::info).toList(), rateHz);
    }

    /** The best for reading answers first. */
    public List<Double> wavelengthsNm() {
        return channels.stream()
                .flatMap(channel -> Stream.ofNullable(channel.wavelengthNm()))
                .distinct()
                .sorted(Comparator.comparingDouble(nm -> Math.abs(nm - USUAL_NM)))
                .toList();
    }

    public List<String> namesAt(@Nullable Double wavelengthNm) {
        return channels.stream()
                .filter(channel -> Objects.equals(channel.wavelengthNm(), wavelengthNm))
                .map(Channel::name)
                .toList();
    }

    /** Every electrode; or both probes, if there are just two. Among more, only a person knows which are on the forehead. */
    public List<String> obviousChoice() {
        if (sensor == Sensor.EEG) {
            return names();
        }
        List<String> best = namesAt(wavelengthsNm().stream().findFirst().orElse(null));
        return best.size() == 2 ? best : List.of();
    }

    /** These channels as the device spells them, ignoring case. Empty unless it has them all. */
    public List<String> find(List<String> wanted) {
        List<String> found = wanted.stream()
                .flatMap(name ->
                        names().stream().filter(name.strip()::equalsIgnoreCase).limit(1))
                .distinct()
                .toList();
        return found.size() == wanted.size() ? found : List.of();
    }
}
