package org.tsutae.server.dictionary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.wordfile.UnreadableFile;
import org.tsutae.wordfile.WordTable;

/** Measures a workbook before fastexcel opens it, since that would allocate whatever the file asks for. */
final class XlsxLimits {
    static final int MAX_UNPACKED_MEGABYTES = 50;
    static final int MAX_CELLS = 500_000;

    /** Each array formula, and each character of a shared one, costs fastexcel some work at every cell. */
    private static final int MAX_ARRAY_FORMULAS = 100;

    private static final int MAX_FORMULA_LENGTH = 1000;
    private static final Pattern PAST_LAST_COLUMN = Pattern.compile("\\$?\\p{Alpha}{3}");

    private int bytesLeft = MAX_UNPACKED_MEGABYTES << 20;
    private int cells;
    private int arrayFormulas;

    private XlsxLimits() {}

    static void check(byte[] file) throws IOException {
        XlsxLimits limits = new XlsxLimits();
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream part = zip.getInputStream(entry)) {
                    limits.measure(part.readNBytes(limits.bytesLeft + 1));
                }
            }
        }
    }

    private void measure(byte[] part) {
        bytesLeft -= part.length;
        InvalidInput.unless(bytesLeft >= 0, "workbook-large", MAX_UNPACKED_MEGABYTES, MAX_CELLS);
        XMLInputFactory parsers = XMLInputFactory.newFactory();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            measure(parsers.createXMLStreamReader(new ByteArrayInputStream(part)));
        } catch (XMLStreamException notXml) {
            // A picture, say. If it is a part that fastexcel needs, its parser stops at the same place.
        }
    }

    private void measure(XMLStreamReader xml) throws XMLStreamException {

        int formulaLength = 0;
        boolean inFormula = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "c" -> countCell(xml.getAttributeValue(null, "r"));
                    case "f", "v" -> {
                        arrayFormulas += "array".equals(xml.getAttributeValue(null, "t")) ? 1 : 0;
                        inFormula = true;
                        formulaLength = 0;
                    }
                    default -> {}
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                inFormula &= !Set.of("f", "v").contains(xml.getLocalName());
            } else if (inFormula && xml.hasText()) {
                formulaLength += xml.getText().length();
            }
            InvalidInput.unless(
                    formulaLength <= MAX_FORMULA_LENGTH && arrayFormulas <= MAX_ARRAY_FORMULAS, "workbook-formulas");
        }
    }

    private void countCell(@Nullable String address) {
        InvalidInput.unless(++cells <= MAX_CELLS, "workbook-large", MAX_UNPACKED_MEGABYTES, MAX_CELLS);
        if (address != null && PAST_LAST_COLUMN.matcher(address).lookingAt()) {
            throw new UnreadableFile(UnreadableFile.Reason.TOO_MANY_COLUMNS, WordTable.MAX_COLUMNS);
        }
    }
}
