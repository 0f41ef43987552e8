package org.tsutae.formats.table;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.tsutae.recording.RecordingException;

/** Splits a text into rows, one at a time. */
final class Rows {
    /** Stands for any run of spaces. */
    static final char SPACES = ' ';

    private static final int MAX_ROW_CHARACTERS = 1 << 20;

    private final char separator;
    private final Bounded text;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private long empty;

    Rows(TextFile file, char separator, DoubleConsumer shareRead) {
        this.separator = separator;
        text = new Bounded(file.reader(shareRead));
        try {
            parser = CSVParser.parse(
                    text,
                    CSVFormat.RFC4180
                            .builder()
                            .setDelimiter(separator)
                            .setIgnoreSurroundingSpaces(separator != SPACES)
                            .setTrailingData(true)
                            .setLenientEof(true)
                            .get());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        records = parser.iterator();
    }

    /** The next that is not empty; null at the end. */
    @Nullable
    Row next() {
        for (long line = parser.getCurrentLineNumber() + 1; ; line = parser.getCurrentLineNumber() + 1) {
            text.beginRow(line);
            if (!records.hasNext()) {
                return null;
            }
            String[] cells = records.next().values();
            Arrays.setAll(cells, i -> trim(cells[i]));
            var row = new Row(
                    line,
                    separator == SPACES
                            ? Stream.of(cells).filter(cell -> !cell.isEmpty()).toList()
                            : Arrays.asList(cells));
            if (row.width() > 0) {
                return row;
            }
            empty++;
        }
    }

    /** How many empty rows have been passed over. */
    long empty() {
        return empty;
    }

    /** Spaces of every kind, and the end-of-file mark of old Windows programs. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' ? c != 0 : c > '~' && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF);
    }

    /** Stops the parser before a quotation mark that is never closed makes it hold the whole file. */
    private static final class Bounded extends FilterReader {
        private long line;
        private long characters;

        Bounded(Reader text) {
            super(text);
        }

        void beginRow(long at) {
            line = at;
            characters = 0;
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            characters += count;
            if (characters > MAX_ROW_CHARACTERS) {
                throw new RecordingException("line " + line + " has more than " + MAX_ROW_CHARACTERS
                        + " characters, or a quotation mark that is never closed");
            }
            return count;
        }
    }
}
