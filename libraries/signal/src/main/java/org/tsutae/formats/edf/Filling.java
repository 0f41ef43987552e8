package org.tsutae.formats.edf;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What Tsutae filled in where EDF leaves no choice. It says so in extra subfields of the recording's identification,
 * which other programs pass over.
 *
 * @param padding how many samples at the end only fill the last record
 * @param marksMissing whether a signal's digital minimum stands for a missing value
 */
record Filling(int padding, boolean marksMissing) {
    private static final Pattern SUBFIELDS = Pattern.compile(" Tsutae(?: padding=(\\d{1,8}))?( missing=min)?$");

    static Filling statedIn(String identification) {
        Matcher stated = SUBFIELDS.matcher(identification);
        return stated.find()
                ? new Filling(stated.group(1) == null ? 0 : Integer.parseInt(stated.group(1)), stated.group(2) != null)
                : new Filling(0, false);
    }

    /** From the subfield for the equipment onwards. */
    String subfields() {
        return "Tsutae" + (padding > 0 ? " padding=" + padding : "") + (marksMissing ? " missing=min" : "");
    }
}
