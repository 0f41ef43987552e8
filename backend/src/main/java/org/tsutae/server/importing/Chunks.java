package org.tsutae.server.importing;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import org.tsutae.protocol.Sha256;
import org.tsutae.recording.SampleBlock;
import org.tsutae.recording.SampleChunk;
import org.tsutae.recording.StreamInfo;
import org.tsutae.sessionlog.ImportEvent.Stretch;

/** Cuts one track's samples into {@link SampleChunk}s, and hands each over as soon as it is full. */
final class Chunks {
    private final byte[] header;
    private final double[] values;
    private final int frameBytesEach;
    private final Function<byte[], Sha256> keeper;
    private final ByteArrayOutputStream chunk = new ByteArrayOutputStream();
    private final List<Stretch> stretches = new ArrayList<>();
    private DoubleSummaryStatistics times = new DoubleSummaryStatistics();

    Chunks(StreamInfo stream, int frameBytesEach, Function<byte[], Sha256> keeper) {
        this.header = SampleChunk.header(stream);
        this.values = new double[stream.channels().size()];
        this.frameBytesEach = frameBytesEach;
        this.keeper = keeper;
    }

    void add(SampleBlock block) {
        for (int i = 0; i < block.count(); i++) {
            if (chunk.size() == 0) {
                chunk.writeBytes(header);
            }
            for (int channel = 0; channel < values.length; channel++) {
                values[channel] = block.value(channel, i);
            }
            chunk.writeBytes(SampleChunk.frame(block.timeSeconds(i), values));
            if (Double.isFinite(block.timeSeconds(i))) {
                times.accept(block.timeSeconds(i));
            }
            if (chunk.size() >= header.length + frameBytesEach) {
                cut();
            }
        }
    }

    List<Stretch> finish() {
        if (chunk.size() > 0) {
            cut();
        }
        return List.copyOf(stretches);
    }

    private void cut() {
        Sha256 name = keeper.apply(chunk.toByteArray());
        stretches.add(
                times.getCount() == 0 ? new Stretch(name, 0, 0) : new Stretch(name, times.getMin(), times.getMax()));
        chunk.reset();
        times = new DoubleSummaryStatistics();
    }
}
