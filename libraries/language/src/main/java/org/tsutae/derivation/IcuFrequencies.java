package org.tsutae.derivation;

import com.ibm.icu.impl.ICUBinary;
import com.ibm.icu.util.CharsTrie;
import java.io.IOException;
import java.nio.ByteBuffer;

/** How often a Japanese spelling occurs in web text, from the costs in ICU's word-break dictionary. */
final class IcuFrequencies {
    private static final int DICTIONARY_FORMAT = 0x44696374;
    private static final int TOTAL_SIZE_INDEX = 3;
    private static final double COST_PER_NAT = 8.2;

    private final CharsTrie costs;

    IcuFrequencies() throws IOException {
        ByteBuffer file = ICUBinary.getRequiredData("brkitr/cjdict.dict");
        ICUBinary.readHeader(file, DICTIONARY_FORMAT, null);
        int start = file.position();
        int trieOffset = file.getInt(start);
        int totalSize = file.getInt(start + TOTAL_SIZE_INDEX * Integer.BYTES);
        file.position(start + trieOffset);
        costs = new CharsTrie(ICUBinary.getString(file, (totalSize - trieOffset) / Character.BYTES, 0), 0);
    }

    /** Zero for a spelling that ICU lacks. */
    double of(String spelling) {
        boolean known = costs.reset().next(spelling, 0, spelling.length()).hasValue();
        return known ? Math.exp(-costs.getValue() / COST_PER_NAT) : 0;
    }
}
