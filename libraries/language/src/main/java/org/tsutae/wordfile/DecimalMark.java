package org.tsutae.wordfile;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What marks decimals in one file, which settles whether 1,200 and 1.200 are near one or above a thousand. */
enum DecimalMark {
    COMMA,
    POINT;

    private static final Pattern EITHER_WAY = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private static final Pattern WITH_DECIMALS = Pattern.compile("[\\d ]*([.,])\\d+");

    /** By the weights that can be read only one way, and failing those by the separator. */
    static DecimalMark of(Stream<String> weights, boolean semicolons) {
        Set<String> marks = weights.map(Cells::fold)
                .filter(EITHER_WAY.asMatchPredicate().negate())
                .map(WITH_DECIMALS::matcher)
                .filter(Matcher::matches)
                .map(number -> number.group(1))
                .collect(Collectors.toSet());
        if (marks.size() == 1) {
            return marks.contains(",") ? COMMA : POINT;
        }
        // Spreadsheets part cells with semicolons just where the comma marks decimals.
        return semicolons ? COMMA : POINT;
    }

    /**
     * The weight, with 1,200 rewritten where its comma is known to be decimal. Elsewhere {@link Weights} refuses it.
     *
     * @throws BadWord for 1.200 among decimal commas, since people mix the two marks when they edit a file
     */
    String settle(String weight) {
        String number = Cells.fold(weight);
        if (this != COMMA || !EITHER_WAY.matcher(number).matches()) {
            return weight;
        } else if (number.contains(".")) {
            throw new BadWord(BadWord.Fault.AMBIGUOUS_WEIGHT, weight);
        }
        return number.replace(',', '.');
    }
}
