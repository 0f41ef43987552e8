package org.tsutae.server.dictionary;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.tsutae.language.Language;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.server.text.Names;
import org.tsutae.wordfile.BadWord;
import org.tsutae.wordfile.CsvWords;
import org.tsutae.wordfile.TypedWord;
import org.tsutae.wordfile.UnreadableFile;
import org.tsutae.wordfile.WordTable;

/** Makes drafts from what people upload and type. It stores nothing, and so holds no lock while it works. */
@Service
class Drafting {
    private final ProposedReadings proposals;
    private final WordRepository words;
    private final VersionRepository versions;

    Drafting(ProposedReadings proposals, WordRepository words, VersionRepository versions) {
        this.proposals = proposals;
        this.words = words;
        this.versions = versions;
    }

    Draft ofWord(TypedWord typed, Language usual) {
        return new Draft(UUID.randomUUID(), null, usual, List.of(), List.of(unread(1, typed, usual)), List.of(), 0);
    }

    Draft ofFile(OpenDictionary dictionary, String name, byte[] file, Language usual) {
        try {
            if (XlsxWords.isWorkbook(file)) {
                XlsxWords read = XlsxWords.read(file, usual);
                return ofTable(dictionary, read.table(), usual, name, read.sheet(), null);
            }
            CsvWords read = CsvWords.read(file, usual);
            String charset = read.guessedCharset().map(Charset::name).orElse(null);
            return ofTable(dictionary, read.table(), usual, name, null, charset);
        } catch (UnreadableFile e) {
            throw new InvalidInput("word-file." + e.reason(), e.detail());
        }
    }

    private Draft ofTable(
            OpenDictionary dictionary,
            WordTable table,
            Language usual,
            String name,
            @Nullable String sheet,
            @Nullable String charset) {
        InvalidInput.unless(
                table.good().stream()
                                .map(row -> row.listed().identity())
                                .distinct()
                                .count()
                        <= Revision.MAX_WORDS,
                "dictionary-full",
                Revision.MAX_WORDS);
        Map<Spelling, String> checked = checkedReadings(dictionary.owner.id());
        List<WordTable.GoodRow> good = new ArrayList<>(table.good());
        List<WordTable.BadRow> unread = new ArrayList<>();
        List<WordTable.BadRow> bad = new ArrayList<>();
        for (WordTable.BadRow row : table.bad()) {
            if (row.cause().fault() != BadWord.Fault.NO_READING) {
                bad.add(row);
                continue;
            }
            String reading = checked.get(
                    new Spelling(row.typed().spoken(usual), row.typed().text()));
            if (reading == null) {
                unread.add(row);
            } else {
                good.add(new WordTable.GoodRow(
                        row.line(), row.typed().withReading(reading).check(usual)));
            }
        }
        good.sort(Comparator.comparingLong(WordTable.GoodRow::line));
        return new Draft(
                UUID.randomUUID(),
                new Draft.File(
                        Names.clip(name, Names.MAX_LENGTH),
                        sheet,
                        charset,
                        table.columns(),
                        table.otherColumns(),
                        Math.max(0, unread.size() - Draft.MAX_UNREAD)),
                usual,
                good,
                unread.stream()
                        .limit(Draft.MAX_UNREAD)
                        .map(row -> unread(row.line(), row.typed(), usual))
                        .toList(),
                bad.stream().limit(Draft.MAX_BAD).map(Drafting::bad).toList(),
                bad.size());
    }

    private record Spelling(Language language, String text) {}

    /** A word that the dictionary has already keeps the reading that someone gave it. */
    private Map<Spelling, String> checkedReadings(UUID id) {
        return words.at(id, versions.latest(id).number()).stream()
                .map(StoredWord::listed)
                .collect(Collectors.toMap(
                        listed -> new Spelling(listed.language(), listed.word().text()),
                        listed -> listed.word().reading(),
                        (first, other) -> first));
    }

    private Draft.Unread unread(long line, TypedWord typed, Language usual) {
        return new Draft.Unread(line, typed, typed.spoken(usual) == Language.JA ? proposals.of(typed.text()) : "");
    }

    private static Draft.Bad bad(WordTable.BadRow row) {
        return new Draft.Bad(
                row.line(),
                Names.clip(row.typed().text(), 40),
                row.cause().fault(),
                row.cause().value());
    }
}
