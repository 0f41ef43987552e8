package org.tsutae.agent.vocabulary;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.tsutae.agent.store.AgentFolder;
import org.tsutae.agent.store.Database;
import org.tsutae.agent.vocabulary.OwnWord.State;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.language.Language;
import org.tsutae.protocol.Json;
import org.tsutae.sync.Vocabulary;

/** Stores the words added here and those last fetched from the clinic. */
public final class OurWords {
    static final int MOST_OWN_WORDS = 2000;

    private final Database database;

    public OurWords(AgentFolder folder) {
        this.database = folder.database();
    }

    /** Newest first. */
    public List<OwnWord> own() {
        return database.query("SELECT * FROM own_word WHERE state <> 'DROPPED' ORDER BY position DESC", OurWords::read);
    }

    public List<Vocabulary.Entry> fromClinic() {
        return database.first(
                        "SELECT entries FROM vocabulary",
                        row -> List.of(Json.read(row.getString("entries"), Vocabulary.Entry[].class)))
                .orElse(List.of());
    }

    /** The reading must be normalised. Throws a {@link Refusal} for a repeat, or when the list is full. */
    public void add(Language language, String text, String reading) {
        database.transaction(() -> {
            List<OwnWord> own = own();
            if (own.size() >= MOST_OWN_WORDS) {
                throw new Refusal("words.full", MOST_OWN_WORDS);
            } else if (own.stream().map(Spelling::of).anyMatch(new Spelling(language.code(), text, reading)::equals)) {
                throw new Refusal("words.repeat", text);
            }
            database.update(
                    "INSERT INTO own_word (id, language, text, reading) VALUES (?, ?, ?, ?)",
                    UUID.randomUUID(),
                    language.code(),
                    text,
                    reading);
        });
    }

    /** A word that the clinic has is removed there, or it would only come back. */
    public void remove(UUID id) {
        database.update("DELETE FROM own_word WHERE id = ? AND state <> 'SENT'", id);
    }

    /** Oldest first. */
    public List<Vocabulary.Addition> unsent(int limit) {
        return database
                .query(
                        "SELECT * FROM own_word WHERE state = 'WAITING' ORDER BY position LIMIT ?",
                        OurWords::read,
                        limit)
                .stream()
                .map(word -> new Vocabulary.Addition(
                        word.id(), word.language().code(), word.text(), word.reading(), List.of()))
                .toList();
    }

    public Optional<String> revision() {
        return database.first("SELECT revision FROM vocabulary WHERE revision IS NOT NULL", row -> row.getString(1));
    }

    /**
     * Stores the clinic's answer to these additions.
     *
     * @param sharing whether care sharing stands. Without it the clinic may have erased its copy of the family's
     *     words, which is no reason to take them from the patient.
     */
    public void settle(List<Vocabulary.Addition> additions, Vocabulary.Reply reply, boolean sharing) {
        database.transaction(() -> {
            // Before the receipts: a word that the clinic has only just taken is never dropped by the same reply.
            if (reply.entries() != null) {
                replace(reply.revision(), reply.entries(), sharing);
            }
            for (int i = 0; i < additions.size(); i++) {
                mark(
                        additions.get(i).id(),
                        switch (reply.receipts().get(i).status()) {
                            case STORED -> State.SENT;
                            case CONFLICT, REFUSED -> State.REFUSED;
                            case NOT_COVERED -> State.WAITING;
                        });
            }
        });
    }

    /** For a new pairing, whose server may have none of them. */
    public void offerAgain() {
        database.update("UPDATE own_word SET state = 'WAITING' WHERE state <> 'DROPPED'");
        database.update("UPDATE vocabulary SET revision = NULL");
    }

    /** Grows whenever the clinic's words are replaced. */
    long generation() {
        return database.first("SELECT generation FROM vocabulary", row -> row.getLong(1))
                .orElse(0L);
    }

    private void replace(String revision, List<Vocabulary.Entry> entries, boolean sharing) {
        database.update(
                "INSERT OR REPLACE INTO vocabulary (only_row, generation, revision, entries) VALUES (1, ?, ?, ?)",
                generation() + 1,
                revision,
                Json.write(entries));
        Set<Spelling> kept = entries.stream().map(Spelling::of).collect(Collectors.toSet());
        own().stream()
                .filter(word -> sharing && word.state() == State.SENT && !kept.contains(Spelling.of(word)))
                .forEach(word -> mark(word.id(), State.DROPPED));
    }

    private void mark(UUID id, State state) {
        database.update("UPDATE own_word SET state = ? WHERE id = ?", state, id);
    }

    private static OwnWord read(ResultSet row) throws SQLException {
        return new OwnWord(
                UUID.fromString(row.getString("id")),
                Language.of(row.getString("language")),
                row.getString("text"),
                row.getString("reading"),
                State.valueOf(row.getString("state")));
    }

    private record Spelling(String language, String text, String reading) {
        static Spelling of(OwnWord word) {
            return new Spelling(word.language().code(), word.text(), word.reading());
        }

        static Spelling of(Vocabulary.Entry entry) {
            return new Spelling(entry.language(), entry.text(), entry.reading());
        }
    }
}
