package org.tsutae.server.dictionary;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tsutae.language.Language;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.wordfile.BadWord;
import org.tsutae.wordfile.ListedWord;
import org.tsutae.wordfile.TypedWord;

/** The fields of a word on a page. All but its text may be left out. */
record WordForm(
        @Nullable String text,
        @Nullable String reading,
        @Nullable String weight,
        @Nullable List<String> topics,
        @Nullable String language) {

    /** When adding, the language is only that of a word without kana or kanji, and so is not stated. */
    TypedWord typed(boolean languageStated) {
        return new TypedWord(
                Objects.toString(text, ""),
                Objects.toString(reading, ""),
                Objects.toString(weight, ""),
                topics == null ? "" : String.join(" ", topics),
                languageStated ? Objects.toString(language, "") : "");
    }

    static ListedWord check(TypedWord typed, Language usual) {
        try {
            return typed.check(usual);
        } catch (BadWord bad) {
            throw refusal(bad);
        }
    }

    static InvalidInput refusal(BadWord bad) {
        return new InvalidInput("word." + bad.fault(), bad.value());
    }
}
