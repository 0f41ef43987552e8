package org.tsutae.system;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A patient who hears an English question and answers it truly, from its words alone. */
final class Listener {
    private static final Pattern LETTER =
            Pattern.compile("Is the (\\w+) letter of your word (something other than |outside |one of )?(.*?)\\?");
    private static final Pattern LENGTH = Pattern.compile("Does your word have (fewer than )?(\\d+)");
    private static final List<String> PLACES = List.of("first", "second", "third");

    private Listener() {}

    /** {@code meant} is a word, an option as it is said, or "yes" or "no". */
    static boolean answers(String question, String meant) {
        Matcher letter = LETTER.matcher(question);
        Matcher length = LENGTH.matcher(question);
        if (letter.find()) {
            String place = letter.group(1);
            int position =
                    PLACES.contains(place) ? PLACES.indexOf(place) + 1 : Integer.parseInt(place.replace("th", ""));
            String letters = letter.group(3).replace(" to ", "-").replaceAll(", | or ", "");
            boolean among = position <= meant.length()
                    && meant.substring(position - 1, position).matches("(?i)[" + letters + "]");
            return among == (letter.group(2) == null || letter.group(2).equals("one of "));
        } else if (length.find()) {
            return (meant.length() < Integer.parseInt(length.group(2))) == (length.group(1) != null);
        } else if (question.contains("Is your answer ")) {
            return question.endsWith("Is your answer " + meant + "?");
        }
        String asked = question.substring(question.lastIndexOf("Is ")).toLowerCase(Locale.ROOT);
        return asked.contains("“" + meant + "”") != asked.contains("other than");
    }
}
