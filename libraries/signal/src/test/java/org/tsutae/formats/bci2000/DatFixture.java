package org.tsutae.formats.bci2000;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** Builds a BCI2000 file of two channels and six samples. */
public final class DatFixture {
    private static final int[] CODES = {0, 3, 3, 0, 300, 3};
    private static final int[] TYPES = {0, 1, 1, 0, 0, 1};
    private static final String HEADER = """
            BCI2000V= 1.1 HeaderLen= ##### SourceCh= 2 StatevectorLen= 3 DataFormat= FORMAT
            [ State Vector Definition ]
            StimulusType 1 0 0 2
            StimulusCode 16 0 0 5
            [ Parameter Definition ]
            Source:A%20B int SamplingRate= 0.5kHz 256 1 % // in Hz
            Source list ChannelNames= 2 C%203 % // as in SourceChGain= 9
            Source floatlist SourceChOffset= { a b } 10 0 0 % %
            Source floatlist SourceChGain= 2 0.5 2mV 1 % %
            Storage string StorageTime= Thu%20Mar%20%205%2011:56:24%202009 // when

            """;

    private DatFixture() {}

    public static byte[] bytes(String format, UnaryOperator<String> edit) {
        String text = edit.apply(HEADER).replace("FORMAT", format).replace("\n", "\r\n");
        ByteBuffer file = ByteBuffer.allocate(2000).order(ByteOrder.LITTLE_ENDIAN);
        file.put(text.replace("#####", String.format(Locale.ROOT, "%5d", text.length()))
                .getBytes(US_ASCII));
        for (int i = 0; i < CODES.length; i++) {
            for (int value : new int[] {10 + 2 * i, -i}) {
                switch (format) {
                    case "int16" -> file.putShort((short) value);
                    case "int32" -> file.putInt(value);
                    default -> file.putFloat(value);
                }
            }
            int states = 0b11 | (TYPES[i] << 2) | (CODES[i] << 5) | (1 << 21);
            file.putShort((short) states).put((byte) (states >> 16));
        }
        return Arrays.copyOf(file.array(), file.position());
    }
}
