package org.tsutae.server.dictionary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.tsutae.language.Language;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;
import org.tsutae.wordfile.TableRow;
import org.tsutae.wordfile.UnreadableFile;
import org.tsutae.wordfile.WordTable;

/** The word list in a workbook: that of the first visible sheet with a header. A formula counts as its last result. */
record XlsxWords(WordTable table, String sheet) {
    private static final int MAX_SHEETS = 20;

    /** By its content, whatever its name. The old xls and a workbook with a password count too, to be told apart. */
    static boolean isWorkbook(byte[] file) {
        byte[] beginning = Arrays.copyOf(file, 8);
        return ReadableWorkbook.isOOXMLZipHeader(beginning) || ReadableWorkbook.isOLE2Header(beginning);
    }

    static XlsxWords read(byte[] file, Language usual) {
        try {
            XlsxLimits.check(file);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(false, true))) {
                return firstList(book, usual);
            }
        } catch (InvalidInput | UnreadableFile known) {
            throw known;
        } catch (IOException | RuntimeException damaged) {
            // fastexcel meets a damaged workbook with exceptions of every kind.
            throw new InvalidInput("workbook");
        }
    }

    private static XlsxWords firstList(ReadableWorkbook book, Language usual) throws IOException {
        List<Sheet> sheets = book.getSheets()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .limit(MAX_SHEETS)
                .toList();
        for (Sheet sheet : sheets) {
            List<TableRow> rows = rows(sheet);
            if (WordTable.hasHeader(rows)) {
                return new XlsxWords(WordTable.of(rows, usual, false), Names.clip(sheet.getName(), Names.MAX_LENGTH));
            }
        }
        throw new UnreadableFile(UnreadableFile.Reason.NO_HEADER, "");
    }

    private static List<TableRow> rows(Sheet sheet) throws IOException {
        List<TableRow> rows = new ArrayList<>();
        long line = 0;
        try (Stream<Row> stream = sheet.openStream()) {
            for (Iterator<Row> all = stream.iterator(); all.hasNext(); ) {
                Row row = all.next();
                // A row need not state its number.
                line = Math.max(line + 1, row.getRowNum());
                TableRow cells =
                        new TableRow(line, row.stream().map(XlsxWords::text).toList());
                if (!cells.isEmpty()) {
                    rows.add(cells);
                }
                if (rows.size() > WordTable.MAX_ROWS) {
                    throw new UnreadableFile(UnreadableFile.Reason.TOO_MANY_ROWS, WordTable.MAX_ROWS);
                }
            }
        }
        return rows;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getRawValue() == null) {
            return "";
        }
        // #N/A is no word: the mark of a lost character makes its row a bad one.
        boolean failed = cell.getType() == CellType.ERROR
                || (cell.getType() == CellType.FORMULA && cell.getRawValue().matches("#[A-Z/0]+[!?]?"));
        if (failed) {
            return cell.getRawValue() + "\uFFFD";
        }
        return cell.getValue() instanceof Boolean truth ? truth.toString() : cell.getRawValue();
    }
}
