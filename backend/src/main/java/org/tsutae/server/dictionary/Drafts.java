package org.tsutae.server.dictionary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.wordfile.ListedWord;
import org.tsutae.wordfile.TypedWord;
import org.tsutae.wordfile.WordTable;

/** Keeps a draft, shows what it would do, and does it once that is confirmed. */
@Service
@Transactional
class Drafts {
    private final DraftRepository drafts;
    private final WordRepository words;
    private final VersionRepository versions;
    private final Revisions revisions;
    private final Audit audit;

    Drafts(DraftRepository drafts, WordRepository words, VersionRepository versions, Revisions revisions, Audit audit) {
        this.drafts = drafts;
        this.words = words;
        this.versions = versions;
        this.revisions = revisions;
        this.audit = audit;
    }

    /** The base is the version that it was compared with. */
    record Preview(Draft draft, int base, Comparison comparison) {}

    void keep(OpenDictionary dictionary, Draft draft) {
        dictionary.requireEditor();
        revisions.lock(dictionary.owner);
        drafts.put(dictionary, draft);
        audit.record(dictionary.act(DictionaryAction.DICTIONARY_DRAFTED).with("draft", draft.id()));
    }

    Optional<Preview> preview(OpenDictionary dictionary) {
        return drafts.find(dictionary).map(draft -> {
            int base = versions.latest(dictionary.owner.id()).number();
            List<ListedWord> current = words.at(dictionary.owner.id(), base).stream()
                    .map(StoredWord::listed)
                    .toList();
            if (dictionary.owner.kind() == Owner.Kind.PATIENT) {
                audit.record(dictionary.act(DictionaryAction.DICTIONARY_READ).with("version", base));
            }
            return new Preview(draft, base, Comparison.of(current, draft.good(), draft));
        });
    }

    /**
     * Tells whether anything changed.
     *
     * @param readings what the person left in the field of each line. A proposal that does not come back is not used.
     */
    boolean confirm(OpenDictionary dictionary, UUID draftId, int base, LongFunction<String> readings) {
        Revision revision = revisions.begin(dictionary);
        Draft draft = drafts.find(dictionary)
                .filter(found -> found.id().equals(draftId))
                .orElseThrow(() -> new InvalidInput("draft-gone"));
        List<WordTable.GoodRow> rows = new ArrayList<>(draft.good());
        for (Draft.Unread unread : draft.unread()) {
            TypedWord typed = unread.typed().withReading(readings.apply(unread.line()));
            if (!typed.reading().isEmpty() || draft.file() == null) {
                rows.add(new WordTable.GoodRow(unread.line(), WordForm.check(typed, draft.usual())));
            }
        }
        Comparison comparison = Comparison.of(revision.words(), rows, draft);
        if (draft.file() == null) {
            InvalidInput.unless(
                    !comparison.added().isEmpty(),
                    "word-taken",
                    rows.get(0).listed().word().text());
        } else {
            InvalidInput.unless(base == revision.base, "draft-stale");
        }
        Stream.concat(comparison.added().stream(), comparison.changed().stream())
                .forEach(line -> revision.put(line.word()));
        drafts.delete(dictionary);
        return revisions.save(
                revision, dictionary.viewer, draft.file() == null ? Version.Cause.ADDED : Version.Cause.IMPORTED, null);
    }

    void discard(OpenDictionary dictionary, UUID draftId) {
        if (drafts.find(dictionary).filter(found -> found.id().equals(draftId)).isPresent()) {
            drafts.delete(dictionary);
            audit.record(
                    dictionary.act(DictionaryAction.DICTIONARY_DRAFT_DISCARDED).with("draft", draftId));
        }
    }
}
