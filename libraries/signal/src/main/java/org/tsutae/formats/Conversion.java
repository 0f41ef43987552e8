package org.tsutae.formats;

import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tsutae.formats.bytes.Sink;
import org.tsutae.formats.edf.Depth;
import org.tsutae.formats.edf.EdfWriter;
import org.tsutae.formats.snirf.SnirfWriter;
import org.tsutae.formats.table.CsvWriter;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Optics;
import org.tsutae.recording.Progress;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.Track;

/**
 * A recording that has been written in another format.
 *
 * @param losses what the format could not hold, one line each
 */
public record Conversion(Format format, List<String> losses) {
    /** The formats that can be written. */
    public enum Format {
        SNIRF,
        EDF,
        BDF,
        CSV;

        /**
         * By the name's ending.
         *
         * @throws RecordingException if that is none of the four
         */
        public static Format of(Path file) {
            String name = file.toString().toUpperCase(Locale.ROOT);
            return Stream.of(values())
                    .filter(format -> name.endsWith("." + format))
                    .findFirst()
                    .orElseThrow(() -> new RecordingException(
                            "Cannot write " + file + ": its name must end in .snirf, .edf, .bdf or .csv"));
        }
    }

    public Conversion {
        losses = List.copyOf(losses);
    }

    /**
     * Writes a block at a time, in the format that the name ends in. The file appears whole or not at all.
     *
     * @param replace whether a file of that name may be replaced
     * @throws RecordingException naming the file and what is wrong
     */
    public static Conversion write(OpenRecording source, Path file, boolean replace, Progress progress) {
        Format format = Format.of(file);
        try {
            return new Conversion(format, NewFile.write(file, replace, sink -> write(source, format, sink, progress)));
        } catch (IOException | UncheckedIOException | HdfException | RecordingException e) {
            throw new RecordingException("Cannot write " + file + ": " + Causes.of(e), e);
        }
    }

    private static List<String> write(OpenRecording source, Format format, Sink file, Progress progress) {
        List<String> losses = new ArrayList<>(
                switch (format) {
                    case SNIRF -> SnirfWriter.write(source, onlyTrack(source, format), file, progress);
                    case EDF -> EdfWriter.write(source, file, Depth.EDF, progress);
                    case BDF -> EdfWriter.write(source, file, Depth.BDF, progress);
                    case CSV -> CsvWriter.write(source, onlyTrack(source, format), file, progress);
                });
        List<ListedChannel> channels = source.contents().channels();
        List<Optics> unnamed = channels.stream()
                .filter(channel -> Optics.named(channel.name()).isEmpty())
                .flatMap(channel -> channel.optics().stream())
                .toList();
        if (format != Format.SNIRF
                && channels.stream()
                        .anyMatch(channel ->
                                channel.optics().filter(Optics::isPlaced).isPresent())) {
            losses.add("Positions of sources and detectors are left out, so name the channels when you evaluate it.");
        } else if (format != Format.SNIRF && !unnamed.isEmpty()) {
            losses.add("What the channels measure is left out, so name the channels when you evaluate it.");
        }
        if (channels.stream().anyMatch(channel -> Double.isFinite(channel.info().fullScale()))) {
            losses.add("The sensors' full scale is left out.");
        }
        if (!source.unread().isEmpty()) {
            losses.add("Never copied, to any format: " + String.join(", ", source.unread()) + ".");
        }
        return losses;
    }

    private static Track onlyTrack(OpenRecording source, Format format) {
        List<Track> tracks = source.contents().tracks();
        if (tracks.size() > 1) {
            throw new RecordingException(String.format(
                    Locale.ROOT,
                    "%s is written at one rate, but %s has %s Hz and %s has %s Hz; choose channels of one rate, or write"
                            + " EDF or BDF",
                    format,
                    Excerpt.of(tracks.get(0).channels().get(0).name()),
                    tracks.get(0).rateHz(),
                    Excerpt.of(tracks.get(1).channels().get(0).name()),
                    tracks.get(1).rateHz()));
        }
        return tracks.get(0);
    }
}
