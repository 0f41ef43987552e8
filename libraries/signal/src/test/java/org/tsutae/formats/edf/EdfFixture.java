package org.tsutae.formats.edf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Builds a file byte by byte from the specification, sharing no code with the writer. */
public final class EdfFixture {
    private final int width;
    private final List<String[]> signals = new ArrayList<>();
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    String identification = "Startdate 02-MAR-2002 X X X";
    String date = "02.03.02";
    String kind;
    String records = "2";
    String seconds = "1";

    public EdfFixture(String kind) {
        this.kind = kind;
        width = kind.equals("24BIT") ? 3 : 2;
    }

    /** Three records of four samples, with a gap of 8 s before the last. */
    public static EdfFixture withGap() {
        var file = new EdfFixture("EDF+D").signal("Cz", 4).signal("Slow", 1).signal("EDF Annotations", 20);
        file.records = "3";
        return file.samples(1, 2, 3, 4, 10)
                .annotations(40, "+0.5||~+1.25^2|はい|two|~")
                .samples(5, 6, 7, 8, 20)
                .annotations(40, "+1.5||~")
                .samples(9, 10, 11, 12, 30)
                .annotations(40, "+10.5||late|~");
    }

    /** One microvolt a step. */
    EdfFixture signal(String label, int samples) {
        return signal(label, "uV", "-100", "100", "-100", "100", Integer.toString(samples));
    }

    /** Label, unit, physical range, digital range, and samples in a record. */
    EdfFixture signal(String... fields) {
        signals.add(
                new String[] {fields[0], "", fields[1], fields[2], fields[3], fields[4], fields[5], "", fields[6], ""});
        return this;
    }

    EdfFixture samples(int... digital) {
        for (int sample : digital) {
            IntStream.range(0, width).forEach(i -> data.write(sample >> (8 * i)));
        }
        return this;
    }

    /** With | for byte 20, ^ for byte 21 and ~ for 0. */
    EdfFixture annotations(int length, String text) {
        data.writeBytes(Arrays.copyOf(
                text.replace('|', (char) 20)
                        .replace('^', (char) 21)
                        .replace('~', (char) 0)
                        .getBytes(UTF_8),
                length));
        return this;
    }

    public byte[] bytes() {
        var header = new StringBuilder(String.format(
                Locale.ROOT,
                "%-8s%-80s%-80s%-8s%-8s%-8d%-44s%-8s%-8s%-4d",
                width == 2 ? "0" : "ÿBIOSEMI",
                "X X X X",
                identification,
                date,
                "13.14.15",
                256 * (1 + signals.size()),
                kind,
                records,
                seconds,
                signals.size()));
        int[] widths = {16, 80, 8, 8, 8, 8, 8, 80, 8, 32};
        for (int field = 0; field < widths.length; field++) {
            for (String[] signal : signals) {
                header.append(signal[field]).append(" ".repeat(widths[field] - signal[field].length()));
            }
        }
        return (header + data.toString(ISO_8859_1)).getBytes(ISO_8859_1);
    }
}
