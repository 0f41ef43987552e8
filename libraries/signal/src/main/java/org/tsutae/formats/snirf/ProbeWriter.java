package org.tsutae.formats.snirf;

import io.jhdf.api.WritableGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.Optics;

/** Describes channels as a probe and a measurement list. */
final class ProbeWriter {
    /** The tag that keeps the channels' names, where SNIRF's own would differ. */
    static final String NAMES_TAG = "TsutaeChannelNames";
    /** The label of a channel that is not known to be optical. */
    static final String UNSPECIFIED = "unspecified";

    /** Stands in the list of wavelengths for the channels that have none. */
    static final double NO_WAVELENGTH = 0;

    private static final int PROCESSED = 99999;
    private static final int MAX_OPTODES = 100_000;

    private final List<ListedChannel> channels;
    private final List<Optics> optics;
    private final List<Double> wavelengthsNm;

    ProbeWriter(List<ListedChannel> channels) {
        this.channels = channels;
        optics = IntStream.range(0, channels.size())
                .mapToObj(i -> channels.get(i)
                        .optics()
                        .filter(ProbeWriter::isNumbered)
                        .orElseGet(() -> new Optics(
                                Optics.Optode.unplaced(i + 1), Optics.Optode.unplaced(i + 1), Double.NaN, UNSPECIFIED)))
                .toList();
        wavelengthsNm = new ArrayList<>(optics.stream()
                .map(ProbeWriter::wavelengthNm)
                .distinct()
                .sorted()
                .toList());
        if (wavelengthsNm.size() == 1 && optics.stream().noneMatch(Optics::isRawLight)) {
            // MNE wants two even of concentrations, to which none applies.
            wavelengthsNm.add(NO_WAVELENGTH);
        }
    }

    private static double wavelengthNm(Optics channel) {
        return Double.isNaN(channel.wavelengthNm()) ? NO_WAVELENGTH : channel.wavelengthNm();
    }

    void write(WritableGroup tags, WritableGroup probe, WritableGroup data, List<String> losses) {
        tags.putDataset("LengthUnit", lengthUnit());
        if (IntStream.range(0, channels.size())
                .anyMatch(i -> !optics.get(i).name().equals(channels.get(i).name()))) {
            tags.putDataset(
                    NAMES_TAG, channels.stream().map(ListedChannel::name).toArray(String[]::new));
            losses.add(
                    "SNIRF has no channel names: they are kept in the tag " + NAMES_TAG + ", which only Tsutae reads.");
        }
        probe.putDataset(
                "wavelengths",
                wavelengthsNm.stream().mapToDouble(Double::doubleValue).toArray());
        probe.putDataset("sourcePos3D", positions(Optics::source));
        probe.putDataset("detectorPos3D", positions(Optics::detector));
        for (int i = 0; i < channels.size(); i++) {
            describe(
                    data.putGroup("measurementList" + (i + 1)),
                    optics.get(i),
                    channels.get(i).unit());
        }
        long unspecified = optics.stream()
                .filter(channel -> channel.quantity().equals(UNSPECIFIED))
                .count();
        if (unspecified > 0) {
            losses.add("Channels with no known wavelength are written as processed data, which MNE does not open: "
                    + unspecified + ".");
        } else if (!optics.stream().allMatch(Optics::isPlaced)) {
            losses.add("Positions of sources and detectors that are not known are written as NaN.");
        }
    }

    private static boolean isNumbered(Optics optics) {
        return Stream.of(optics.source(), optics.detector())
                .allMatch(optode -> optode.number() >= 1 && optode.number() <= MAX_OPTODES);
    }

    private void describe(WritableGroup list, Optics channel, String unit) {
        list.putDataset("sourceIndex", channel.source().number());
        list.putDataset("detectorIndex", channel.detector().number());
        list.putDataset("wavelengthIndex", wavelengthsNm.indexOf(wavelengthNm(channel)) + 1);
        list.putDataset("dataType", channel.isRawLight() ? Measurement.CONTINUOUS_WAVE_AMPLITUDE : PROCESSED);
        list.putDataset("dataTypeIndex", 1);
        if (!channel.isRawLight()) {
            list.putDataset("dataTypeLabel", channel.quantity());
        }
        if (!unit.isEmpty()) {
            list.putDataset("dataUnit", unit);
        }
    }

    /** The specification demands one even where there is no position. */
    private String lengthUnit() {
        return optics.stream()
                .flatMap(channel -> channel.source().place().stream())
                .map(Optics.Place::unit)
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("mm");
    }

    private double[][] positions(Function<Optics, Optics.Optode> end) {
        List<Optics.Optode> optodes = optics.stream().map(end).toList();
        double[][] positions = new double
                [optodes.stream().mapToInt(Optics.Optode::number).max().orElseThrow()][];
        Arrays.fill(positions, new double[] {Double.NaN, Double.NaN, Double.NaN});
        optodes.forEach(optode -> optode.place()
                .ifPresent(place -> positions[optode.number() - 1] = new double[] {place.x(), place.y(), place.z()}));
        return positions;
    }
}
