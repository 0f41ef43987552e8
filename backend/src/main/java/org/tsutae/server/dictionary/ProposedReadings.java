package org.tsutae.server.dictionary;

import com.atilika.kuromoji.ipadic.Token;
import com.atilika.kuromoji.ipadic.Tokenizer;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import org.tsutae.language.Language;
import org.tsutae.language.Readings;

/** Guesses how kanji are read. A name is often read otherwise, so a guess counts only once a person has seen it. */
@Component
class ProposedReadings {
    private static final Pattern UNGUESSABLE = Pattern.compile("[\\p{IsLatin}\\p{Nd}]");

    /** It takes a second and tens of megabytes, which a clinic that works in English never needs. */
    private final SingletonSupplier<Tokenizer> tokenizer = SingletonSupplier.of(() -> new Tokenizer());

    /** Empty if any part of it is unknown. */
    String of(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC);
        if (UNGUESSABLE.matcher(plain).find()) {
            return "";
        }
        String kana = tokenizer.obtain().tokenize(plain).stream()
                .map(ProposedReadings::kana)
                .collect(Collectors.joining());
        try {
            return Readings.normalise(Language.JA, kana);
        } catch (IllegalArgumentException unknownKanji) {
            return "";
        }
    }

    private static String kana(Token token) {
        if (token.getSurface().matches("\\p{P}+")) {
            return "";
        }
        return token.getReading().equals("*") ? token.getSurface() : token.getReading();
    }
}
