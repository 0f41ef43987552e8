package org.tsutae.formats.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.tsutae.formats.bytes.FileBytes;
import org.tsutae.wordfile.DecodedText;
import org.tsutae.wordfile.UnreadableFile;

/** A file of text whose encoding has been told from a sample of it. */
final class TextFile {
    private static final int SAMPLE_BYTES = 1 << 18;
    private static final int EARLY_BYTES = 256;

    private final FileBytes file;
    private final Charset charset;

    /** Empty if the file is not text. */
    static Optional<TextFile> of(FileBytes file) {
        try {
            return Optional.of(new TextFile(file, DecodedText.of(sample(file)).charset()));
        } catch (UnreadableFile notText) {
            return Optional.empty();
        }
    }

    private TextFile(FileBytes file, Charset charset) {
        this.file = file;
        this.charset = charset;
    }

    /** From the start, without a byte-order mark. It needs no closing. */
    Reader reader(DoubleConsumer shareRead) {
        var reader = new PushbackReader(new InputStreamReader(file.stream(shareRead), charset));
        try {
            int first = reader.read();
            if (first >= 0 && first != '\uFEFF') {
                reader.unread(first);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return reader;
    }

    void close() {
        file.close();
    }

    /** The first stretch that is not plain ASCII: in a table of numbers, that may be a marker an hour in. */
    private static byte[] sample(FileBytes file) {
        for (long at = 0; at < file.size(); at += SAMPLE_BYTES) {
            byte[] stretch = file.upTo(at, SAMPLE_BYTES);
            for (int i = 0; i < stretch.length; i++) {
                if (stretch[i] < 0 || (stretch[i] == 0 && at == 0)) {
                    return withoutStrayZeros(
                            wholeLines(at == 0 && i < SAMPLE_BYTES / 2 ? stretch : file.upTo(at + i - 1, SAMPLE_BYTES)),
                            at == 0);
                }
            }
        }
        return new byte[0];
    }

    /** So that no character is cut in two, and the zeros that a power cut leaves at the end do not count. */
    private static byte[] wholeLines(byte[] bytes) {
        int end = bytes.length;
        while (end > 0 && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
            end--;
        }
        // Little-endian UTF-16 ends its line one zero later.
        boolean midUnit = end > 1 && end < bytes.length && bytes[end - 2] == 0 && end % 2 == 1;
        return end == 0 ? bytes : Arrays.copyOf(bytes, midUnit ? end + 1 : end);
    }

    /** UTF-16 and binary files have many from the start. Others are damage, which the row that holds them will report. */
    private static byte[] withoutStrayZeros(byte[] bytes, boolean nearStart) {
        String text = new String(bytes, ISO_8859_1);
        long early = text.chars().limit(EARLY_BYTES).filter(unit -> unit == 0).count();
        boolean many = nearStart && early > Math.min(EARLY_BYTES, bytes.length) / 10;
        return many ? bytes : text.replace('\0', ' ').getBytes(ISO_8859_1);
    }
}
