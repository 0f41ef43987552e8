package org.tsutae.formats.snirf;

import io.jhdf.HdfFile;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FilterManager;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.tsutae.formats.bytes.FileBytes;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.ChannelInfo;
import org.tsutae.recording.Contents;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Optics;
import org.tsutae.recording.Progress;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.Track;

/** Reads the first data block of a SNIRF file, with its stimuli. Callers use {@code Recordings}. */
public final class SnirfReader implements OpenRecording {
    private static final long HDF5_SIGNATURE = 0x894844460d0a1a0aL;
    private static final String UNREAD = "tags on the subject and instrument, landmarks, amplitudes of stimuli";

    static {
        FilterManager.addFilter(new ScaleOffsetFilter());
    }

    private final HdfFile hdf;
    private final List<String> warnings = new ArrayList<>();
    private final HdfTable table;
    private final TimeAxis time;
    private final double[] offsets;
    private final int auxiliary;
    private final Contents contents;

    private SnirfReader(HdfFile hdf, Progress progress) {
        this.hdf = hdf;
        long expected = hdf.getHdfBackingStorage().getSuperblock().getEndOfFileAddress();
        if (hdf.size() < expected) {
            throw new RecordingException("the file is cut short: it has " + hdf.size() + " of " + expected + " bytes");
        }
        HdfGroup nirs = first(new HdfGroup(hdf), "nirs", "it is HDF5 but not SNIRF (it has no /nirs group)");
        HdfGroup data = first(nirs, "data", "it holds no data");
        table = data.table("dataTimeSeries").orElseThrow(() -> new RecordingException("it holds no data"));
        Contents.requireChannelsWithinLimit(table.width());
        HdfTable times = data.table("time").orElseThrow(() -> new RecordingException("it gives no times"));
        time = new TimeAxis(times, table.rows(), tag(nirs, "TimeUnit"), warnings, progress);
        offsets = data.numbers("dataOffset");
        if (offsets.length != 0 && offsets.length != table.width()) {
            throw new RecordingException(
                    "it has " + offsets.length + " data offsets for " + table.width() + " channels");
        }
        auxiliary = nirs.indexed("aux").size();
        contents = new Contents(
                "SNIRF",
                channels(nirs, data),
                Stimuli.read(nirs, time.startSeconds(), warnings),
                MeasurementTime.read(tag(nirs, "MeasurementDate"), tag(nirs, "MeasurementTime"), time.startSeconds()),
                warnings);
    }

    public static OpenRecording open(FileBytes file, Progress progress) {
        return guarded(() -> new SnirfReader(new HdfFile(file.channel()), progress));
    }

    /** The signature is at byte 0, or after a user block of 512, 1024, 2048… bytes. */
    public static boolean recognises(FileBytes file) {
        for (long at = 0; at + Long.BYTES <= file.size(); at = Math.max(512, 2 * at)) {
            if (file.read(at, Long.BYTES).order(ByteOrder.BIG_ENDIAN).getLong() == HDF5_SIGNATURE) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Contents contents() {
        return contents;
    }

    @Override
    public List<String> unread() {
        return auxiliary == 0 ? List.of(UNREAD) : List.of(UNREAD, auxiliary + " auxiliary series");
    }

    @Override
    public BlockCursor blocks(Track track) {
        HdfTable.Cursor numbers = table.new Cursor();
        IntFunction<double[]> times = time.cursor();
        int[] left = {table.rows()};
        return () -> {
            int count = Math.min(left[0], SampleBlock.usualCount(table.width()));
            left[0] -= count;
            return count == 0
                    ? null
                    : guarded(() ->
                            new SampleBlock(times.apply(count), withOffsets(numbers.take(count * table.width()))));
        };
    }

    @Override
    public void close() {
        hdf.getHdfBackingStorage().close();
    }

    /** A damaged file fails in jHDF in many ways: it follows loops, and asks for whatever room a header claims. */
    private static <T> T guarded(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (RecordingException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            throw new RecordingException("the file is damaged, or a part of it is too large for the memory", e);
        } catch (RuntimeException | StackOverflowError e) {
            String detail = e instanceof HdfException ? " (" + e.getMessage() + ")" : "";
            throw new RecordingException("the file is damaged or cut short" + detail, e);
        }
    }

    private double[] withOffsets(double[] values) {
        for (int i = 0; offsets.length > 0 && i < values.length; i++) {
            values[i] += offsets[i % offsets.length];
        }
        return values;
    }

    private static String tag(HdfGroup nirs, String name) {
        return nirs.child("metaDataTags").map(tags -> tags.text(name)).orElse("");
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

    private List<ListedChannel> channels(HdfGroup nirs, HdfGroup data) {
        var probe = new Probe(
                nirs.child("probe").orElseThrow(() -> new RecordingException("it describes no probe")),
                tag(nirs, "LengthUnit"));
        List<Measurement> measurements = Measurement.listedIn(data);
        if (measurements.size() != table.width()) {
            throw new RecordingException(
                    "it describes " + measurements.size() + " channels but holds " + table.width());
        }
        List<String> names = nirs.child("metaDataTags")
                .map(tags -> tags.texts(ProbeWriter.NAMES_TAG))
                .orElse(List.of());
        List<ListedChannel> channels = new ArrayList<>();
        for (Measurement measurement : measurements) {
            Optics optics = probe.optics(measurement);
            String name = names.size() == measurements.size() ? names.get(channels.size()) : optics.name();
            channels.add(new ListedChannel(
                    new ChannelInfo(name, measurement.unit(), Double.POSITIVE_INFINITY),
                    time.timing(),
                    Optional.of(optics).filter(known -> !known.quantity().equals(ProbeWriter.UNSPECIFIED))));
        }
        return channels;
    }
}
