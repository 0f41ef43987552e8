package org.tsutae.formats.bci2000;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tsutae.formats.bytes.FileBytes;
import org.tsutae.recording.BlockCursor;
import org.tsutae.recording.CodeChanges;
import org.tsutae.recording.Contents;
import org.tsutae.recording.EventList;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.ListedChannel;
import org.tsutae.recording.OpenRecording;
import org.tsutae.recording.Progress;
import org.tsutae.recording.Recording;
import org.tsutae.recording.RecordingException;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.Timing;
import org.tsutae.recording.Track;

/** Reads a .dat file of format 1.0 or 1.1, in microvolts. Callers use {@code Recordings}. */
public final class Bci2000Reader implements OpenRecording {
    private static final String STIMULUS_CODE = "StimulusCode";
    private static final int BLOCK_BYTES = 1 << 16;
    private static final Map<String, Double> HERTZ = Map.of("", 1.0, "Hz", 1.0, "kHz", 1e3);
    private static final Map<String, Double> MICROVOLTS =
            Map.of("", 1.0, "muV", 1.0, "uV", 1.0, "µV", 1.0, "nV", 1e-3, "mV", 1e3, "V", 1e6);

    private final FileBytes file;
    private final DatHeader header;
    private final Timing timing;
    private final double[] offsets;
    private final double[] gains;
    private final Contents contents;

    /** Each stimulus is labelled with the value that the named state has at its onset. */
    public Bci2000Reader(FileBytes file, String labelState, Progress progress) {
        this.file = file;
        header = DatHeader.read(file);
        List<String> warnings = new ArrayList<>();
        long dataBytes = file.size() - header.bytes();
        if (dataBytes % header.frameBytes() != 0) {
            warnings.add("The file is cut short within a sample; its whole samples are read.");
        }
        String rate = header.parameters()
                .text("SamplingRate")
                .orElseThrow(() -> new RecordingException("it gives no SamplingRate"));
        timing = Timing.steady(ParameterLines.quantity("SamplingRate", rate, HERTZ), dataBytes / header.frameBytes());
        offsets = perChannel("SourceChOffset", Map.of("", 1.0));
        gains = perChannel("SourceChGain", MICROVOLTS);
        contents = new Contents("BCI2000", channels(), events(labelState, progress), header.start(), warnings);
    }

    public static boolean recognises(FileBytes file) {
        String beginning = new String(file.upTo(0, DatHeader.MAX_FIRST_LINE), ISO_8859_1);
        return beginning.startsWith("BCI2000V=") || beginning.startsWith("HeaderLen=");
    }

    @Override
    public Contents contents() {
        return contents;
    }

    @Override
    public List<String> unread() {
        return List.of("the parameters", "all states but " + STIMULUS_CODE);
    }

    @Override
    public BlockCursor blocks(Track track) {
        long[] next = {0};
        return () -> {
            if (next[0] == timing.count()) {
                return null;
            }
            SampleBlock block = blockAt(next[0]);
            next[0] += block.count();
            return block;
        };
    }

    @Override
    public void close() {
        file.close();
    }

    private SampleBlock blockAt(long first) {
        ByteBuffer frames = framesAt(first);
        int width = header.channels();
        double[] times = new double[frames.limit() / header.frameBytes()];
        double[] values = new double[times.length * width];
        for (int i = 0; i < times.length; i++) {
            times[i] = (first + i) / timing.rateHz();
            for (int channel = 0; channel < width; channel++) {
                double raw = header.type()
                        .read(
                                frames,
                                i * header.frameBytes()
                                        + channel * header.type().bytes());
                values[i * width + channel] = (raw - offsets[channel]) * gains[channel];
            }
        }
        return new SampleBlock(times, values);
    }

    private ByteBuffer framesAt(long first) {
        int count = (int) Math.min(Math.max(1, BLOCK_BYTES / header.frameBytes()), timing.count() - first);
        return file.read(header.bytes() + first * header.frameBytes(), count * header.frameBytes());
    }

    private double[] perChannel(String name, Map<String, Double> units) {
        List<String> entries = header.parameters().list(name);
        if (entries.size() < header.channels()) {
            throw new RecordingException(
                    "its " + name + " has " + entries.size() + " entries for " + header.channels() + " channels");
        }
        return entries.stream()
                .limit(header.channels())
                .mapToDouble(entry -> ParameterLines.quantity(name, entry, units))
                .toArray();
    }

    private List<ListedChannel> channels() {
        List<String> names = header.parameters().list("ChannelNames");
        return IntStream.range(0, header.channels())
                .mapToObj(i -> i < names.size() && !names.get(i).isBlank() ? names.get(i) : "Ch" + (i + 1))
                .map(name -> ListedChannel.named(name, "uV", timing))
                .toList();
    }

    private List<Recording.Event> events(String labelState, Progress progress) {
        Optional<State> code = header.state(STIMULUS_CODE);
        if (code.isEmpty()) {
            return List.of();
        }
        State label = header.state(labelState)
                .orElseThrow(() -> new RecordingException("it has no state " + Excerpt.of(labelState)));
        var events = new EventList();
        var changes = new CodeChanges();
        for (long sample = 0; sample < timing.count(); ) {
            ByteBuffer frames = framesAt(sample);
            for (int end = header.frameBytes(); end <= frames.limit(); end += header.frameBytes(), sample++) {
                int at = end - header.vectorBytes();
                if (changes.isOnset(code.get().read(frames, at))) {
                    events.add(Long.toUnsignedString(label.read(frames, at)), sample / timing.rateHz(), 0);
                }
            }
            progress.at("Opening", (double) sample / timing.count());
        }
        return events.toList();
    }
}
