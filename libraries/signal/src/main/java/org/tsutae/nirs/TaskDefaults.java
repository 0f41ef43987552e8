package org.tsutae.nirs;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tsutae.recording.LightPath;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;

/** Chooses the labels and channels of a recording where nobody has named them. */
final class TaskDefaults {
    private static final double PAPER_WAVELENGTH_NM = 840;
    private static final int MAX_LABELS_LISTED = 40;
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private TaskDefaults() {}

    /** The yes label, then the no label. */
    static List<String> labels(List<String> present, @Nullable String yes, @Nullable String no) {
        if (present.isEmpty()) {
            throw new RecordingException("The recording has no events, so it has no trials");
        }
        String listed = present.stream().limit(MAX_LABELS_LISTED).collect(Collectors.joining(", "))
                + (present.size() > MAX_LABELS_LISTED ? " and more" : "");
        for (String label : Stream.of(yes, no).filter(Objects::nonNull).toList()) {
            if (!present.contains(label)) {
                throw new RecordingException(
                        "The recording has no event labelled '" + label + "'; its labels are " + listed);
            }
        }
        if (yes != null && no != null) {
            if (yes.equals(no)) {
                throw new RecordingException("Yes and no need different labels, but both are '" + yes + "'");
            }
            return List.of(yes, no);
        }
        if (present.size() != 2) {
            throw new RecordingException("Say which labels mean yes and no; the recording has " + listed);
        }
        String first = present.get(0);
        String second = present.get(1);
        boolean oneIsNamed = yes != null || no != null;
        boolean firstIsYes = oneIsNamed ? (first.equals(yes) || second.equals(no)) : isHigher(first, second);
        return firstIsYes ? List.of(first, second) : List.of(second, first);
    }

    private static boolean isHigher(String label, String other) {
        boolean numbers =
                NUMBER.matcher(label).matches() && NUMBER.matcher(other).matches();
        return numbers ? Double.parseDouble(label) > Double.parseDouble(other) : label.compareToIgnoreCase(other) > 0;
    }

    /** Left then right; the first two if positions do not show a channel on each side. */
    static List<String> channels(Recording recording) {
        if (recording.channels().size() == Trial.CHANNELS
                && recording.channels().stream()
                        .allMatch(channel -> channel.lightPath().isEmpty())) {
            return recording.channels().stream().map(RecordedChannel::name).toList();
        }
        double wavelengthNm = recording.channels().stream()
                .flatMap(channel -> channel.lightPath().stream())
                .map(LightPath::wavelengthNm)
                .min(Comparator.comparingDouble(nm -> Math.abs(nm - PAPER_WAVELENGTH_NM)))
                .orElseThrow(() -> new RecordingException(
                        "The recording has no channel that is known to be raw light; name the two to use"));
        List<RecordedChannel> candidates = recording.channels().stream()
                .filter(channel -> channel.lightPath()
                        .filter(path -> path.wavelengthNm() == wavelengthNm)
                        .isPresent())
                .toList();
        if (candidates.size() < Trial.CHANNELS) {
            throw new RecordingException(
                    "The recording has fewer than two channels at " + Math.round(wavelengthNm) + " nm");
        }
        List<RecordedChannel> frontmost = Stream.concat(
                        frontmost(candidates, -1).stream(), frontmost(candidates, 1).stream())
                .toList();
        return (frontmost.size() == Trial.CHANNELS ? frontmost : candidates)
                .stream().limit(Trial.CHANNELS).map(RecordedChannel::name).toList();
    }

    private static Optional<RecordedChannel> frontmost(List<RecordedChannel> channels, int side) {
        return channels.stream()
                .filter(channel -> position(channel)
                        .filter(place -> side * place.right() > 0)
                        .isPresent())
                .max(Comparator.comparingDouble(
                        channel -> position(channel).orElseThrow().front()));
    }

    private static Optional<LightPath.Position> position(RecordedChannel channel) {
        return channel.lightPath().flatMap(LightPath::midpoint);
    }
}
