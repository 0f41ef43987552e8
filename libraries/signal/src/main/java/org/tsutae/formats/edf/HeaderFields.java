package org.tsutae.formats.edf;

import java.nio.ByteBuffer;
import java.util.regex.Pattern;
import org.tsutae.recording.Excerpt;
import org.tsutae.recording.RecordingException;
import org.tsutae.wordfile.DecodedText;

/** Reads fields of fixed width in turn. Recorders break the rule of plain ASCII with µ, kanji and decimal commas. */
record HeaderFields(ByteBuffer bytes) {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

    void skip(int width) {
        bytes.position(bytes.position() + width);
    }

    String text(int width) {
        byte[] field = new byte[width];
        for (int i = 0; i < width; i++) {
            byte next = bytes.get();
            field[i] = next >= 0 && next < ' ' ? (byte) ' ' : next;
        }
        return DecodedText.of(field).text().strip();
    }

    double number(int width, String name) {
        String text = text(width).replace(',', '.');
        if (!NUMBER.matcher(text).matches()) {
            throw new RecordingException("its header is damaged: the " + name + " is " + Excerpt.of(text));
        }
        return Double.parseDouble(text);
    }

    int integer(int width, String name) {
        double number = number(width, name);
        if (number != (int) number) {
            throw new RecordingException("its header is damaged: the " + name + " is " + number);
        }
        return (int) number;
    }
}
