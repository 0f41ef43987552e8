package org.tsutae.agent.lsl;

import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.device.Driver;
import org.tsutae.agent.device.Link;

/** Follows one stream by name, and offers markers beside it.  */
public final class StreamDriver implements Driver {
    private static final String MARKERS = "Tsutae markers";
    private static final int MARKERS_BUFFERED_HUNDREDS = 10;

    private final String name;
    private final boolean marks;
    private @Nullable Pointer outlet;

    public StreamDriver(String name, boolean marks) {
        this.name = name;
        this.marks = marks;
    }

    @Override
    public Link connect() {
        Lsl lsl = Lsl.load();
        // On a computer with no network only the newest outlet answers a query, and ours would hide the stream.
        closeOutlet();
        Link link = StreamLink.open(lsl, name);
        if (marks) {
            openOutlet(lsl.library);
        }
        return link;
    }

    @Override
    public synchronized void mark(String label, double atSeconds) {
        if (outlet != null) {
            Lsl lsl = Lsl.load();
            lsl.library.lsl_push_sample_strt(outlet, new String[] {label}, atSeconds - lsl.toHostSeconds);
        }
    }

    @Override
    public void close() {
        closeOutlet();
    }

    private synchronized void closeOutlet() {
        if (outlet != null) {
            Lsl.load().library.lsl_destroy_outlet(outlet);
            outlet = null;
        }
    }

    private synchronized void openOutlet(Liblsl library) {

        // The id lets a recorder find the outlet again after a break.
        Pointer info = library.lsl_create_streaminfo(
                MARKERS,
                "Markers",
                1,
                0,
                Liblsl.FORMAT_STRING,
                "tsutae-" + UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)));
        outlet = library.lsl_create_outlet(info, 0, MARKERS_BUFFERED_HUNDREDS);
        library.lsl_destroy_streaminfo(info);
    }
}
