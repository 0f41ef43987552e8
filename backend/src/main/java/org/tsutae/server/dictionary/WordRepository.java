package org.tsutae.server.dictionary;

import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.tsutae.dictionary.Topic;
import org.tsutae.dictionary.Word;
import org.tsutae.language.Language;
import org.tsutae.wordfile.ListedWord;

@Repository
class WordRepository {

    private final JdbcClient database;
    private final JdbcTemplate batches;

    WordRepository(JdbcClient database, JdbcTemplate batches) {
        this.database = database;
        this.batches = batches;
    }

    /** In the order of their readings. Version 0 is the empty one that every dictionary begins as. */
    List<StoredWord> at(UUID dictionaryId, int version) {
        return database.sql("""
                        select * from dictionary_word
                        where dictionary_id = :id and since <= :version and (until is null or until > :version)
                        order by language desc, reading collate "C", text collate "C"
                        """)
                .param("id", dictionaryId)
                .param("version", version)
                .query((row, index) -> new StoredWord(
                        row.getLong("id"),
                        new ListedWord(
                                Language.of(row.getString("language")),
                                new Word(
                                        row.getString("text"),
                                        row.getString("reading"),
                                        row.getDouble("weight"),
                                        Stream.of(row.getString("topics").split(" "))
                                                .filter(name -> !name.isEmpty())
                                                .map(Topic::of)
                                                .collect(Collectors.toSet())))))
                .list();
    }

    void end(List<StoredWord> words, int version) {
        batches.batchUpdate(
                "update dictionary_word set until = ? where id = ?",
                words.stream().map(word -> new Object[] {version, word.id()}).toList());
    }

    void begin(UUID dictionaryId, List<ListedWord> words, int version) {
        batches.batchUpdate(
                """
                insert into dictionary_word (dictionary_id, language, text, reading, weight, topics, since)
                values (?, ?, ?, ?, ?, ?, ?)
                """,
                words.stream()
                        .map(listed -> new Object[] {
                            dictionaryId,
                            listed.language().code(),
                            listed.word().text(),
                            listed.word().reading(),
                            listed.word().weight(),
                            WordCells.topics(listed),
                            version
                        })
                        .toList());
    }

    void noteAddition(UUID dictionaryId, UUID additionId) {
        database.sql("insert into dictionary_addition values (?, ?)")
                .params(dictionaryId, additionId)
                .update();
    }

    boolean hasAddition(UUID dictionaryId, UUID additionId) {
        return database.sql("select exists (select from dictionary_addition where dictionary_id = ? and id = ?)")
                .params(dictionaryId, additionId)
                .query(Boolean.class)
                .single();
    }
}
