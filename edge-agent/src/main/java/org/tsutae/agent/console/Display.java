package org.tsutae.agent.console;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tsutae.agent.source.Outage;
import org.tsutae.agent.wording.Messages;
import org.tsutae.language.Language;
import org.tsutae.language.Readings;
import org.tsutae.sessionlog.WordEvent.Candidate;
import org.tsutae.sessionlog.WordEvent.MessageComposed;
import org.tsutae.sessionlog.WordEvent.MessageWord;
import org.tsutae.sessionlog.WordEvent.WordAccepted;
import org.tsutae.statistics.Accuracy;
import org.tsutae.statistics.Credibility;
import org.tsutae.vowels.Key;

/** Turns values into text for the templates, in the partner's language. */
public final class Display {
    private final Language language;
    private final Messages messages;

    Display(Language language) {
        this.language = language;
        this.messages = Messages.in(language);
    }

    public String time(Instant instant) {
        return DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .withLocale(messages.locale())
                .format(instant.atZone(ZoneId.systemDefault()));
    }

    public String minutesAndSeconds(double seconds) {
        long whole = (long) Math.ceil(seconds);
        return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }

    /** How a word sounds, where its written form does not tell this partner. */
    public String sound(String text, String reading) {
        if (language == Language.EN && !reading.matches("[a-z]*")) {
            return Readings.romaji(reading);
        }
        return text.equalsIgnoreCase(reading) ? "" : reading;
    }

    /** Empty unless the word has kanji and the dictionary knows it. */
    public String proposedReading(@Nullable String text) {
        return text == null ? "" : TypedWord.proposedReading(text).orElse("");
    }

    public Accuracy accuracy(int right, int trials) {
        return new Accuracy(right, trials);
    }

    public String advice(Outage outage) {
        return outage.advice(messages);
    }

    /** With no trailing zeros, and nothing for no number. */
    public String plain(@Nullable Double number) {
        return number == null
                ? ""
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    public String symbol(String symbol) {
        return symbol.matches("\\d") ? symbol : messages.get("symbol." + symbol);
    }

    /** A column's letters; nothing for a vowel or the end. */
    public String letters(String symbol) {
        return symbol.matches("\\d") ? Key.letters(symbol) : "";
    }

    public String key(Key key) {
        return key.symbols().stream().map(this::symbol).collect(Collectors.joining(" · "));
    }

    /** How many equally likely words would leave this much unknown, to two figures. */
    public BigDecimal wordsOpen(double bits) {
        return BigDecimal.valueOf(Math.rint(Math.pow(2, bits))).round(new MathContext(2));
    }

    /** Readings, because a voice may misread kanji. */
    public String forVoice(MessageComposed message) {
        return message.words().stream()
                .map(MessageWord::word)
                .map(word -> isEnglish(word) ? word.text() : word.reading())
                .collect(Collectors.joining(" "));
    }

    public String languageOf(MessageComposed message) {
        return (message.words().stream().map(MessageWord::word).allMatch(Display::isEnglish)
                        ? Language.EN
                        : Language.JA)
                .code();
    }

    private static boolean isEnglish(Candidate word) {
        return word.reading().matches("[a-z]*");
    }

    public Credibility credibility(WordAccepted word) {
        return Credibility.of(word.affirmative(), word.asked());
    }
}
