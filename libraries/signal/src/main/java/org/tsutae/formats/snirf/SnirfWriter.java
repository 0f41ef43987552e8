package org.tsutae.formats.snirf;

import io.jhdf.Superblock;
import io.jhdf.WritableGroupImpl;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import io.jhdf.storage.HdfFileChannel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tsutae.formats.bytes.Sink;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.Contents;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.Track;

/** Writes SNIRF 1.0, with every sample and time as a double. Callers use {@code Conversion}. */
public final class SnirfWriter {
    private static final int MAX_LABELS = 10_000;
    /** Times this close to an even grid, in samples, lose nothing by being given as a start and a step. */
    private static final double STEADY = 1e-6;
    /** MNE 1.3 rounds the steps of a full time vector to this before it takes the rate. */
    private static final double ROUNDED_STEP_SECONDS = 1e-4;

    private SnirfWriter() {}

    /** Returns what the format could not hold, one line each. */
    public static List<String> write(OpenRecording source, Track track, Sink file, Progress progress) {
        if (track.count() > Integer.MAX_VALUE) {
            throw new RecordingException("SNIRF is written with at most " + Integer.MAX_VALUE + " samples a channel");
        }
        List<String> losses = new ArrayList<>();
        // Not through HdfFile.write, which would take the file for itself and name this computer's system in it.
        var root = new WritableGroupImpl(null, "/");
        root.putDataset("formatVersion", "1.0");
        WritableGroup nirs = root.putGroup("nirs");
        WritableGroup data = nirs.putGroup("data1");
        new ProbeWriter(track.channels()).write(tags(nirs, source.contents()), nirs.putGroup("probe"), data, losses);
        putStimuli(nirs, source.contents().events());
        var table = new ReservedDataset(
                data, "dataTimeSeries", track.count(), track.channels().size());
        var time = new ReservedDataset(data, "time", Math.max(2, track.count()));
        data.putDataset(table.getName(), table);
        data.putDataset(time.getName(), time);

        var superblock = new Superblock.SuperblockV2V3();
        long end = root.write(new HdfFileChannel(file.channel(), superblock), WritableHdfFile.ROOT_GROUP_ADDRESS);
        file.write(0, superblock.toBuffer(end));
        fill(source.blocks(track).reporting(track, "Writing", progress), track, file, table, time);
        return losses;
    }

    private static WritableGroup tags(WritableGroup nirs, Contents contents) {
        WritableGroup tags = nirs.putGroup("metaDataTags");
        tags.putDataset("SubjectID", "unknown");
        tags.putDataset(
                "MeasurementDate",
                contents.start().map(MeasurementTime::dateTag).orElse("unknown"));
        tags.putDataset(
                "MeasurementTime",
                contents.start().map(MeasurementTime::timeTag).orElse("unknown"));
        tags.putDataset("TimeUnit", "s");
        tags.putDataset("FrequencyUnit", "Hz");
        return tags;
    }

    private static void putStimuli(WritableGroup nirs, List<Recording.Event> events) {
        Map<String, List<Recording.Event>> byLabel = events.stream()
                .collect(Collectors.groupingBy(Recording.Event::label, LinkedHashMap::new, Collectors.toList()));
        if (byLabel.size() > MAX_LABELS) {
            throw new RecordingException("SNIRF is written with at most " + MAX_LABELS + " different labels");
        }
        int index = 1;
        for (Map.Entry<String, List<Recording.Event>> label : byLabel.entrySet()) {
            WritableGroup stim = nirs.putGroup("stim" + index++);
            stim.putDataset("name", label.getKey());
            stim.putDataset(
                    "data",
                    label.getValue().stream()
                            .map(event -> new double[] {event.onsetSeconds(), event.durationSeconds(), 1})
                            .toArray(double[][]::new));
        }
    }

    private static void fill(BlockCursor blocks, Track track, Sink file, ReservedDataset table, ReservedDataset time) {
        int width = track.channels().size();
        long done = 0;
        boolean steady = true;
        for (SampleBlock block = blocks.next(); block != null; block = blocks.next()) {
            double[] times = new double[block.count()];
            double[] values = new double[times.length * width];
            for (int i = 0; i < times.length; i++) {
                times[i] = block.timeSeconds(i);
                steady &= Math.abs(times[i] * track.rateHz() - (done + i)) < STEADY;
                for (int channel = 0; channel < width; channel++) {
                    values[i * width + channel] = block.value(channel, i);
                }
            }
            table.fill(file, done * width, values);
            time.fill(file, done, times);
            done += times.length;
        }
        double step = 1 / track.rateHz();
        boolean survivesRounding = Math.abs(Math.IEEEremainder(step, ROUNDED_STEP_SECONDS)) < 1e-12;
        // The short form is otherwise avoided, because some programs refuse it.
        if (done == 1 || (steady && !survivesRounding)) {
            time.replace(file, 0, step);
        }
    }
}
