package org.tsutae.system;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;

/** A Cyton that obeys its commands. Channel 2 is flat, 3 hums at 50 Hz and 4 is railed; the others show a 10 Hz rhythm of 20 µV. */
final class EmulatedCyton implements AutoCloseable {
    private static final double COUNTS_A_MICROVOLT = 24 * 0x7FFFFF / 4.5e6;

    private final Plug plug;
    private final int speed;
    private final List<String> commands = new CopyOnWriteArrayList<>();
    private volatile boolean streaming;
    private volatile boolean closed;

    EmulatedCyton(Path port, int speed) {
        this.plug = Plug.serial(port).in();
        this.speed = speed;
        InputStream fromAgent = plug.replies();
        new Thread(() -> obey(fromAgent), "cyton commands").start();
        new Thread(this::stream, "cyton packets").start();
    }

    String commands() {
        return String.join("", commands);
    }

    @Override
    public void close() {
        closed = true;
        plug.pull();
    }

    private void obey(InputStream fromAgent) {
        try {
            for (int command = fromAgent.read(); command >= 0; command = fromAgent.read()) {
                commands.add(Character.toString(command));
                streaming = command == 'b';
                String reply = switch (command) {
                    case 'v' -> "OpenBCI V3 8-16 channel\nFirmware: v3.1.1\n$$$";
                    case 'C' -> "no daisy to attach!8$$$";
                    default -> "";
                };
                plug.send(reply.getBytes(StandardCharsets.US_ASCII));
            }
        } catch (IOException pulled) {
            closed = true;
        }
    }

    private void stream() {
        long start = System.nanoTime();
        for (long number = 0; !closed; number++) {
            LockSupport.parkNanos(start + number * 4_000_000 / speed - System.nanoTime());
            if (streaming) {
                plug.send(packet(number));
            }
        }
    }

    private static byte[] packet(long number) {
        double turn = 2 * Math.PI * number / 250;
        ByteBuffer packet = ByteBuffer.allocate(33).put((byte) 0xA0).put((byte) number);
        for (int channel = 1; channel <= 8; channel++) {
            int count = switch (channel) {
                case 2 -> 0;
                case 4 -> -0x800000;
                default ->
                    (int) Math.round(COUNTS_A_MICROVOLT
                            * (20 * Math.sin(10 * turn) + (channel == 3 ? 90 * Math.sin(50 * turn) : 0)));
            };
            packet.put((byte) (count >> 16)).putShort((short) count);
        }
        return packet.put(32, (byte) 0xC0).array();
    }
}
