package org.tsutae.formats.snirf;

import io.jhdf.HdfFile;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FilterManager;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.RecordedChannel;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;

/** Reads the first data block of a SNIRF file, with its stimuli. Callers use {@code Recordings.read}. */
public final class SnirfReader {
    private static final long HDF5_SIGNATURE = 0x894844460d0a1a0aL;
    private static final int MAX_EVENTS = 1_000_000;

    static {
        FilterManager.addFilter(new ScaleOffsetFilter());
    }

    private final List<String> warnings = new ArrayList<>();

    private SnirfReader() {}

    public static Recording read(Path file) throws IOException {
        if (!hasHdf5Signature(file)) {
            throw new RecordingException("it is not a SNIRF file (it lacks the HDF5 signature)");
        }
        long size = Files.size(file);
        try (var hdf = new HdfFile(file)) {
            long expected = hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
            if (size < expected) {
                throw new RecordingException("the file is cut short: it has " + size + " of " + expected + " bytes");
            }
            return new SnirfReader().recording(new HdfGroup(hdf));
        } catch (RecordingException e) {
            throw e;
        } catch (RuntimeException e) {
            // A damaged file fails in jHDF with exceptions of many kinds.
            String detail = e instanceof HdfException ? " (" + e.getMessage() + ")" : "";
            throw new RecordingException("the file is damaged or cut short" + detail, e);
        }
    }

    /** The signature is at byte 0, or after a user block of 512, 1024, 2048… bytes. */
    private static boolean hasHdf5Signature(Path file) throws IOException {
        try (var in = new RandomAccessFile(file.toFile(), "r")) {
            for (long at = 0; at + Long.BYTES <= in.length(); at = Math.max(512, 2 * at)) {
                in.seek(at);
                if (in.readLong() == HDF5_SIGNATURE) {
                    return true;
                }
            }
            return false;
        }
    }

    private Recording recording(HdfGroup root) {
        HdfGroup nirs = first(root, "nirs", "it is HDF5 but not SNIRF (it has no /nirs group)");
        HdfGroup data = first(nirs, "data", "it holds no data");
        int[] shape = data.shape("dataTimeSeries");
        if (shape.length == 0) {
            throw new RecordingException("it holds no data");
        }
        String timeUnit =
                nirs.child("metaDataTags").map(tags -> tags.text("TimeUnit")).orElse("");
        TimeAxis time = new TimeAxis(data.numbers("time"), shape[0], timeUnit, warnings);
        Probe probe = new Probe(nirs.child("probe").orElseThrow(() -> new RecordingException("it describes no probe")));
        return new Recording(channels(data, probe, time), events(nirs, time.startSeconds), warnings);
    }

    private HdfGroup first(HdfGroup parent, String prefix, String problemIfAbsent) {
        List<List<HdfGroup>> groups = parent.indexed(prefix);
        if (groups.isEmpty()) {
            throw new RecordingException(problemIfAbsent);
        }
        HdfGroup first = groups.get(0).get(0);
        if (groups.size() > 1) {
            warnings.add(
                    "The file has " + groups.size() + " " + prefix + " groups; only " + first.name() + " is read.");
        }
        return first;
    }

    private static List<RecordedChannel> channels(HdfGroup data, Probe probe, TimeAxis time) {
        double[] table = data.numbers("dataTimeSeries");
        int width = table.length / time.seconds.length;
        List<Measurement> measurements = Measurement.listedIn(data);
        if (measurements.size() != width) {
            throw new RecordingException("it describes " + measurements.size() + " channels but holds " + width);
        }
        double[] offsets = data.numbers("dataOffset");
        if (offsets.length != 0 && offsets.length != width) {
            throw new RecordingException("it has " + offsets.length + " data offsets for " + width + " channels");
        }
        Map<String, Integer> uses = new HashMap<>();
        List<RecordedChannel> channels = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            double[] values = new double[time.seconds.length];
            for (int i = 0; i < values.length; i++) {
                values[i] = table[i * width + column] + (offsets.length == 0 ? 0 : offsets[column]);
            }
            Measurement measurement = measurements.get(column);
            String name = probe.name(measurement);
            int use = uses.merge(name, 1, Integer::sum);
            var info =
                    new ChannelInfo(use == 1 ? name : name + " #" + use, measurement.unit(), Double.POSITIVE_INFINITY);
            channels.add(new RecordedChannel(info, time.rateHz, time.seconds, values, probe.lightPath(measurement)));
        }
        return channels;
    }

    /** Stimuli are in seconds, whatever the file's time unit. */
    private List<Recording.Event> events(HdfGroup nirs, double startSeconds) {
        List<Recording.Event> events = new ArrayList<>();
        for (List<HdfGroup> twins : nirs.indexed("stim")) {
            HdfGroup stim = twins.get(0);
            String label = stim.text("name");
            double[] table = stim.numbers("data");
            for (HdfGroup twin : twins.subList(1, twins.size())) {
                if (!twin.text("name").equals(label) || !Arrays.equals(twin.numbers("data"), table)) {
                    warnings.add(stim.name() + " and " + twin.name() + " differ; " + stim.name() + " is used.");
                }
            }
            int[] shape = stim.shape("data");
            // A single stimulus is sometimes stored as a vector or as a column.
            int width = shape.length == 2 && !Arrays.equals(shape, new int[] {3, 1}) ? shape[1] : table.length;
            int unreadable = 0;
            for (int at = 0; at < table.length; at += width) {
                if (events.size() == MAX_EVENTS) {
                    throw new RecordingException("it has more than " + MAX_EVENTS + " events");
                }
                if (Double.isFinite(table[at])) {
                    events.add(new Recording.Event(label.isEmpty() ? stim.name() : label, table[at] - startSeconds));
                } else {
                    unreadable++;
                }
            }
            if (unreadable > 0) {
                warnings.add("Rows of " + stim.name() + " with no onset are left out: " + unreadable + ".");
            }
        }
        return events;
    }
}
