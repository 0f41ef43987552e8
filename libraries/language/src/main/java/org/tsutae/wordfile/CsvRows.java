package org.tsutae.wordfile;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Splits text into the rows that are not empty. */
final class CsvRows {
    private CsvRows() {}

    static List<TableRow> all(String text, char separator) {
        List<TableRow> rows =
                read(WordTable.MAX_ROWS + 1, text, format(separator).get());
        if (rows.size() > WordTable.MAX_ROWS) {
            throw new UnreadableFile(UnreadableFile.Reason.TOO_MANY_ROWS, WordTable.MAX_ROWS);
        }
        return rows;
    }

    /** Of a text that may be cut short, and with a separator that may be wrong. */
    static List<TableRow> first(int count, String text, char separator) {
        return read(count, text, format(separator).setLenientEof(true).get());
    }

    private static CSVFormat.Builder format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true);
    }

    private static List<TableRow> read(int most, String text, CSVFormat format) {
        List<TableRow> rows = new ArrayList<>();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Iterator<CSVRecord> records = parser.iterator();
            while (rows.size() < most && records.hasNext()) {
                TableRow row = new TableRow(line, Arrays.asList(records.next().values()));
                if (!row.isEmpty()) {
                    rows.add(row);
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException endInsideQuotes) {
            throw new UnreadableFile(UnreadableFile.Reason.OPEN_QUOTE, line);
        }
        return rows;
    }
}
