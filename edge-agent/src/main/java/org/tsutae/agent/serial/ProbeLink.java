package org.tsutae.agent.serial;

import java.util.List;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.device.Link;
import org.tsutae.agent.device.Reading;
import org.tsutae.agent.source.Outage;

/** A simple light probe, which sends lines unasked. Nothing is ever sent to it. */
public final class ProbeLink implements Link {
    private final Cable cable;
    private final Layout layout;
    private final LineDecoder lines;

    public ProbeLink(String port, LineProfile profile) {
        this.layout = profile.layout();
        this.lines = new LineDecoder(profile);
        this.cable = Cable.open(port, profile.baud());
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public List<Reading> read() {
        return lines.decode(cable.read());
    }

    @Override
    public Outage silence() {
        return lines.unread()
                .map(text -> new Outage(Outage.Cause.UNREADABLE, text))
                .orElseGet(() -> new Outage(Outage.Cause.SILENT, cable.name()));
    }

    @Override
    public void close() {
        cable.close();
    }
}
