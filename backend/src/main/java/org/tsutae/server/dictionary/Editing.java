package org.tsutae.server.dictionary;

import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.wordfile.ListedWord;

/** What a person does to single words, and going back to an old version. */
@Service
@Transactional
class Editing {
    private final Revisions revisions;
    private final WordRepository words;

    Editing(Revisions revisions, WordRepository words) {
        this.revisions = revisions;
        this.words = words;
    }

    public void add(OpenDictionary dictionary, ListedWord word) {
        Revision revision = revisions.begin(dictionary);
        putNew(revision, word);
        revisions.save(revision, dictionary.viewer, Version.Cause.ADDED, null);
    }

    boolean edit(OpenDictionary dictionary, long wordId, ListedWord word) {
        Revision revision = revisions.begin(dictionary);
        revision.remove(wordId);
        putNew(revision, word);
        return revisions.save(revision, dictionary.viewer, Version.Cause.EDITED, null);
    }

    void remove(OpenDictionary dictionary, long wordId) {
        Revision revision = revisions.begin(dictionary);
        revision.remove(wordId);
        revisions.save(revision, dictionary.viewer, Version.Cause.REMOVED, null);
    }

    /** Makes a new version with the old one's words, so that the versions between stay. */
    boolean restore(OpenDictionary dictionary, int version) {
        Revision revision = revisions.begin(dictionary);
        InvalidInput.unless(version >= 0 && version <= revision.base, "field", "version");
        revision.clear();
        words.at(dictionary.owner.id(), version).forEach(word -> revision.put(word.listed()));
        return revisions.save(revision, dictionary.viewer, Version.Cause.RESTORED, version);
    }

    private static void putNew(Revision revision, ListedWord word) {
        InvalidInput.unless(!revision.has(word), "word-taken", word.word().text());
        revision.put(word);
    }
}
