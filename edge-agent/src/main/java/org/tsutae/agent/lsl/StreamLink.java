package org.tsutae.agent.lsl;

import com.sun.jna.Memory;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tsutae.agent.device.DeviceException;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.device.Link;
import org.tsutae.agent.device.Reading;
import org.tsutae.agent.source.Outage;

/** An inlet, with its time stamps moved from the sender's clock to this computer's. */
final class StreamLink implements Link {
    private static final int BUFFER_SECONDS = 30;
    private static final double OPENING_SECONDS = 3;
    private static final double WAIT_SECONDS = 0.1;
    private static final int MOST_AT_ONCE = 512;

    private final Lsl lsl;
    private final String name;
    private final Pointer inlet;
    private final Layout layout;
    private final int width;
    private final IntByReference error = new IntByReference();
    private final Memory values;
    private final Memory stamps = new Memory((long) Double.BYTES * MOST_AT_ONCE);
    private double correctionSeconds;

    private StreamLink(Lsl lsl, String name, Pointer inlet) {
        this.lsl = lsl;
        this.name = name;
        this.inlet = inlet;
        Pointer info = lsl.library.lsl_get_fullinfo(inlet, OPENING_SECONDS, error);
        requireAlive(name, error);
        layout = StreamLayout.of(lsl.describe(info), channelsIn(lsl.library, info));
        lsl.library.lsl_destroy_streaminfo(info);
        width = layout.channels().size();
        values = new Memory((long) Double.BYTES * MOST_AT_ONCE * width);
        correctionSeconds = lsl.library.lsl_time_correction(inlet, OPENING_SECONDS, error);
        requireAlive(name, error);
        lsl.library.lsl_open_stream(inlet, OPENING_SECONDS, error);
        requireAlive(name, error);
    }

    static StreamLink open(Lsl lsl, String name) {
        Pointer inlet = lsl.openInlet(name, BUFFER_SECONDS);
        try {
            return new StreamLink(lsl, name, inlet);
        } catch (RuntimeException e) {
            lsl.library.lsl_destroy_inlet(inlet);
            throw e;
        }
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public List<Reading> read() {
        // A chunk would wait until it is full, so one sample is waited for and the rest are fetched.
        double[] first = new double[width];
        double stamp = lsl.library.lsl_pull_sample_d(inlet, first, width, WAIT_SECONDS, error);
        requireAlive(name, error);
        if (stamp == 0) {
            return List.of();
        }
        double measured = lsl.library.lsl_time_correction(inlet, 0, error);
        if (error.getValue() == 0) {
            correctionSeconds = measured;
        }
        double shift = correctionSeconds + lsl.toHostSeconds;
        List<Reading> readings = new ArrayList<>(List.of(new Reading(first, 0, stamp + shift)));
        // A failure here shows at the next read, after these samples are safe.
        long more = lsl.library
                        .lsl_pull_chunk_d(
                                inlet,
                                values,
                                stamps,
                                new NativeLong((long) MOST_AT_ONCE * width),
                                new NativeLong(MOST_AT_ONCE),
                                0,
                                error)
                        .longValue()
                / width;
        for (long i = 0; i < more; i++) {
            readings.add(new Reading(
                    values.getDoubleArray(i * width * Double.BYTES, width),
                    0,
                    stamps.getDouble(i * Double.BYTES) + shift));
        }
        return readings;
    }

    @Override
    public Outage silence() {
        return new Outage(Outage.Cause.SILENT, name);
    }

    @Override
    public void close() {
        lsl.library.lsl_destroy_inlet(inlet);
        values.close();
        stamps.close();
    }

    private static List<UnaryOperator<String>> channelsIn(Liblsl library, Pointer info) {
        List<UnaryOperator<String>> channels = new ArrayList<>();
        Pointer next = library.lsl_child(library.lsl_child(library.lsl_get_desc(info), "channels"), "channel");
        while (next != null && channels.size() <= Layout.MOST_CHANNELS) {
            Pointer channel = next;
            channels.add(field -> library.lsl_child_value_n(channel, field));
            next = library.lsl_next_sibling_n(channel, "channel");
        }
        return channels;
    }

    private static void requireAlive(String name, IntByReference error) {
        if (error.getValue() != 0) {
            throw new DeviceException(Outage.Cause.STREAM_LOST, name);
        }
    }
}
