package org.tsutae.server.dictionary;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.tsutae.server.text.CsvDownload;
import org.tsutae.wordfile.Apostrophes;
import org.tsutae.wordfile.Column;
import org.tsutae.wordfile.ListedWord;

/** The files that a dictionary is saved as. An import reads both back as they were. */
enum Export {
    CSV {
        @Override
        void write(List<ListedWord> words, String name, HttpServletResponse response) throws IOException {
            try (CsvDownload file = new CsvDownload(response, name + ".csv", header().toArray(String[]::new))) {
                for (ListedWord word : words) {
                    file.row(cells(word).toArray());
                }
            }
        }
    },
    XLSX {
        @Override
        void write(List<ListedWord> words, String name, HttpServletResponse response) throws IOException {
            response.setContentType("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    ContentDisposition.attachment()
                            .filename(name + ".xlsx")
                            .build()
                            .toString());
            try (Workbook book = new Workbook(response.getOutputStream(), "Tsutae", null)) {
                Worksheet sheet = book.newWorksheet("words");
                fill(sheet, 0, header());
                for (int i = 0; i < words.size(); i++) {
                    fill(sheet, i + 1, cells(words.get(i)));
                }
                // As text, a word stays a word even when its cell is edited.
                sheet.range(0, 0, words.size(), 1).style().format("@").set();
                sheet.width(0, 24);
                sheet.width(1, 24);
                sheet.width(3, 24);
                sheet.freezePane(0, 1);
            }
        }
    };

    abstract void write(List<ListedWord> words, String name, HttpServletResponse response) throws IOException;

    private static List<String> header() {
        return Stream.of(Column.values()).map(Column::id).toList();
    }

    private static List<Object> cells(ListedWord listed) {
        return Stream.of(Column.values())
                .<Object>map(column -> switch (column) {
                    case WORD -> Apostrophes.keepOwn(listed.word().text());
                    case READING -> listed.word().reading();
                    case WEIGHT -> WordCells.weight(listed);
                    case TOPICS -> WordCells.topics(listed);
                    case LANGUAGE -> listed.language().code();
                })
                .toList();
    }

    private static void fill(Worksheet sheet, int row, List<?> cells) {
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column) instanceof Number number) {
                sheet.value(row, column, number);
            } else {
                sheet.value(row, column, cells.get(column).toString());
            }
        }
    }
}
