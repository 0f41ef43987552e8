package org.tsutae.agent.serial;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tsutae.agent.device.Layout;
import org.tsutae.agent.device.Reading;
import org.tsutae.agent.source.Sensor;

/**
 * Reads the packets of OpenBCI's "Cyton Data Format": 0xA0, a counter, eight signed 24-bit values with the high byte
 * first, six spare bytes, and 0xC0 to 0xCF. With a Daisy, odd packets hold channels 1 to 8 and the even ones after them
 * 9 to 16.
 */
final class CytonDecoder {
    private static final int PACKET_BYTES = 33;
    private static final int BOARD_CHANNELS = 8;
    private static final int COUNTER_VALUES = 256;
    private static final double PACKETS_A_SECOND = 250;

    /** The reference of 4.5 V over the gain of 24 that a reset sets. */
    private static final double FULL_SCALE_MICROVOLTS = 4.5e6 / 24;

    private static final double MICROVOLTS_A_COUNT = FULL_SCALE_MICROVOLTS / ((1 << 23) - 1);

    private final int packetsASample;
    private byte[] pending = new byte[0];
    private boolean inStep;
    private int lastSample = -1;
    private int boardCounter = -1;
    private double[] board = new double[0];

    CytonDecoder(boolean daisy) {
        packetsASample = daisy ? 2 : 1;
    }

    Layout layout() {
        return new Layout(
                Sensor.EEG,
                PACKETS_A_SECOND / packetsASample,
                IntStream.rangeClosed(1, BOARD_CHANNELS * packetsASample)
                        .mapToObj(number -> new Layout.Channel("EEG " + number, "uV", FULL_SCALE_MICROVOLTS, null))
                        .toList(),
                "");
    }

    List<Reading> decode(byte[] more) {
        byte[] bytes = ByteBuffer.allocate(pending.length + more.length)
                .put(pending)
                .put(more)
                .array();
        List<Reading> readings = new ArrayList<>();
        int at = 0;
        while (at + (inStep ? 1 : 2) * PACKET_BYTES <= bytes.length) {
            // Data can look like one packet, but hardly like two with counters in a row.
            inStep = isPacket(bytes, at)
                    && (inStep
                            || (isPacket(bytes, at + PACKET_BYTES)
                                    && bytes[at + PACKET_BYTES + 1] == (byte) (bytes[at + 1] + 1)));
            if (inStep) {
                take(Byte.toUnsignedInt(bytes[at + 1]), microvolts(bytes, at + 2), readings);
            }
            at += inStep ? PACKET_BYTES : 1;
        }
        pending = Arrays.copyOfRange(bytes, at, bytes.length);
        return readings;
    }

    private void take(int counter, double[] values, List<Reading> readings) {
        if (packetsASample == 1) {
            add(counter, values, readings);
        } else if (counter % 2 == 1) {
            boardCounter = counter;
            board = values;
        } else if (boardCounter == Math.floorMod(counter - 1, COUNTER_VALUES)) {
            add(
                    counter / 2,
                    DoubleStream.concat(Arrays.stream(board), Arrays.stream(values))
                            .toArray(),
                    readings);
            boardCounter = -1;
        }
    }

    /** The radio may send a packet twice. */
    private void add(int sample, double[] values, List<Reading> readings) {
        if (sample != lastSample) {
            readings.add(Reading.unstamped(
                    values,
                    lastSample < 0 ? 0 : Math.floorMod(sample - lastSample - 1, COUNTER_VALUES / packetsASample)));
            lastSample = sample;
        }
    }

    private static boolean isPacket(byte[] bytes, int at) {
        return bytes[at] == (byte) 0xA0 && (bytes[at + PACKET_BYTES - 1] & 0xF0) == 0xC0;
    }

    private static double[] microvolts(byte[] bytes, int from) {
        return IntStream.iterate(from, at -> at + 3)
                .limit(BOARD_CHANNELS)
                .mapToDouble(at ->
                        MICROVOLTS_A_COUNT * (bytes[at] << 16 | (bytes[at + 1] & 0xFF) << 8 | (bytes[at + 2] & 0xFF)))
                .toArray();
    }
}
