package org.tsutae.wordfile;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of a word list, and what people call them. */
public enum Column {
    WORD("word|words|text|term|単語|言葉|ことば|語|語句|表記|見出し語"),
    READING("reading|readings|kana|yomi|furigana|読み|よみ|ヨミ|読み方|よみかた|読み仮名|読みがな|よみがな|ふりがな|フリガナ|かな|カナ"),
    WEIGHT("weight|weights|frequency|重み|おもみ|頻度"),
    TOPICS("topics|topic|話題|トピック|分類"),
    LANGUAGE("language|lang|言語");

    /** As in "Weight (optional)" or "word *". */
    private static final Pattern REMARK = Pattern.compile("^#|[(\\[*:].*");

    private final Pattern names;

    Column(String names) {
        this.names = Pattern.compile(names);
    }

    /** The name that an export gives it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Optional<Column> named(String cell) {
        String name = REMARK.matcher(Cells.fold(cell)).replaceAll("").strip();
        return Stream.of(values())
                .filter(column -> column.names.matcher(name).matches())
                .findFirst();
    }
}
