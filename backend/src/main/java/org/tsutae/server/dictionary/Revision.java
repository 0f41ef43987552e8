package org.tsutae.server.dictionary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.wordfile.ListedWord;

/** The next version of a locked dictionary, while it is being made. Nothing is stored before {@link Revisions} saves it. */
final class Revision {
    static final int MAX_WORDS = 20_000;

    final Owner owner;
    final int base;

    private final List<StoredWord> stored;
    private final Map<ListedWord.Identity, ListedWord> words = new LinkedHashMap<>();

    Revision(Owner owner, int base, List<StoredWord> stored) {
        this.owner = owner;
        this.base = base;
        this.stored = stored;
        stored.forEach(word -> put(word.listed()));
    }

    boolean has(ListedWord word) {
        return words.containsKey(word.identity());
    }

    int size() {
        return words.size();
    }

    List<ListedWord> words() {
        return List.copyOf(words.values());
    }

    /** Adds it, or gives the same word its weight and topics. */
    void put(ListedWord word) {
        words.put(word.identity(), word);
    }

    void remove(long wordId) {
        words.remove(stored.stream()
                .filter(word -> word.id() == wordId)
                .findFirst()
                .orElseThrow(() -> new InvalidInput("word-gone"))
                .listed()
                .identity());
    }

    void clear() {
        words.clear();
    }

    List<StoredWord> ended() {
        return stored.stream()
                .filter(word -> !word.listed().equals(words.get(word.listed().identity())))
                .toList();
    }

    List<ListedWord> begun() {
        Set<ListedWord> before = stored.stream().map(StoredWord::listed).collect(Collectors.toSet());
        return words.values().stream().filter(word -> !before.contains(word)).toList();
    }
}
