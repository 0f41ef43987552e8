package org.tsutae.server;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An EDF+ file of two seconds, written here so that it owes nothing to the code that reads it. */
final class EdfFile {
    static final String PATIENT = "Yamada_Taro";

    private static final int ANNOTATION_BYTES = 60;

    private EdfFile() {}

    /** {@code Cz} counts from 0 at 4 Hz, {@code Pulse} from 70 at 1 Hz, and "開眼" is marked at 1.5 s for 0.25 s. */
    static byte[] twoRates() {
        String header = fields(8, "0")
                + fields(80, "X X X " + PATIENT, "Startdate 05-MAY-2021 X X X")
                + fields(8, "05.05.21", "10.20.30", "1024")
                + fields(44, "EDF+C")
                + fields(8, "2", "1")
                + fields(4, "3")
                + fields(16, "Cz", "Pulse", "EDF Annotations")
                + fields(80, "", "", "")
                + fields(8, "uV", "bpm", "")
                + (fields(8, "-32768").repeat(3) + fields(8, "32767").repeat(3)).repeat(2)
                + fields(80, "", "", "")
                + fields(8, "4", "1", String.valueOf(ANNOTATION_BYTES / 2))
                + fields(32, "", "", "");
        ByteBuffer file =
                ByteBuffer.allocate(1024 + 2 * (10 + ANNOTATION_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        file.put(header.getBytes(StandardCharsets.US_ASCII));
        for (int second = 0; second < 2; second++) {
            for (int i = 0; i < 4; i++) {
                file.putShort((short) (4 * second + i));
            }
            file.putShort((short) (70 + second));
            String notes = "+" + second + "\024\024\000" + (second == 1 ? "+1.5\0250.25\024開眼\024\000" : "");
            file.put(Arrays.copyOf(notes.getBytes(StandardCharsets.UTF_8), ANNOTATION_BYTES));
        }
        return file.array();
    }

    private static String fields(int width, String... values) {
        return Stream.of(values)
                .map(value -> value + " ".repeat(width - value.length()))
                .collect(Collectors.joining());
    }
}
