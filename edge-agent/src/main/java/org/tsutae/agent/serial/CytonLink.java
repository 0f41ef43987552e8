package org.tsutae.agent.serial;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.tsutae.agent.device.DeviceException;
import org.tsutae.agent.device.HostClock;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.device.Link;
import org.tsutae.agent.device.Reading;
import org.tsutae.agent.source.Outage;

/** An OpenBCI Cyton behind its dongle, reset to its default settings and streaming. */
public final class CytonLink implements Link {
    private static final int BAUD = 115_200;
    private static final char STOP = 's';
    private static final char RESET = 'v';
    private static final char USE_DAISY = 'C';
    private static final char START = 'b';
    private static final String END_OF_REPLY = "$$$";
    private static final double REPLY_SECONDS = 4;

    /** Early firmware needs a rest between commands. */
    private static final long REST_MILLIS = 100;

    private final Cable cable;
    private final CytonDecoder packets;
    private final Layout layout;

    private CytonLink(Cable cable, boolean daisy) {
        this.cable = cable;
        this.packets = new CytonDecoder(daisy);
        this.layout = packets.layout();
    }

    public static CytonLink open(String port) throws InterruptedException {
        Cable cable = Cable.open(port, BAUD);
        try {
            cable.send(STOP);
            ask(cable, RESET, "OpenBCI");
            boolean daisy = ask(cable, USE_DAISY, "").contains("16" + END_OF_REPLY);
            Thread.sleep(REST_MILLIS);
            cable.send(START);
            return new CytonLink(cable, daisy);
        } catch (RuntimeException | InterruptedException e) {
            cable.close();
            throw e;
        }
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public List<Reading> read() {
        return packets.decode(cable.read());
    }

    @Override
    public Outage silence() {
        return new Outage(Outage.Cause.NO_BOARD, cable.name());
    }

    @Override
    public void close() {
        try (cable) {
            cable.send(STOP);
        }
    }

    /** The dongle answers too when the board is off, but without the board's name. */
    private static String ask(Cable cable, char command, String expected) throws InterruptedException {
        Thread.sleep(REST_MILLIS);
        cable.send(command);
        StringBuilder reply = new StringBuilder();
        double deadline = HostClock.seconds() + REPLY_SECONDS;
        while (HostClock.seconds() < deadline && !Thread.currentThread().isInterrupted()) {
            reply.append(new String(cable.read(), StandardCharsets.ISO_8859_1));
            int start = reply.indexOf(expected);
            if (start >= 0 && reply.indexOf(END_OF_REPLY, start) >= 0) {
                return reply.substring(start);
            }
        }
        throw new DeviceException(Outage.Cause.NO_BOARD, cable.name());
    }
}
