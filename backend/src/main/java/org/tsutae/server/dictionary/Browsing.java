package org.tsutae.server.dictionary;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Absent;
import org.tsutae.server.audit.Audit;

/** Reads a dictionary as it is, or as it was. */
@Service
@Transactional
class Browsing {
    private static final int LISTED_VERSIONS = 10;

    private final WordRepository words;
    private final VersionRepository versions;
    private final Audit audit;

    Browsing(WordRepository words, VersionRepository versions, Audit audit) {
        this.words = words;
        this.versions = versions;
        this.audit = audit;
    }

    /** The history runs back from the version shown. */
    record Edition(int number, int latest, List<StoredWord> words, List<Version> history) {}

    Edition read(OpenDictionary dictionary, @Nullable Integer version) {
        Edition edition = edition(dictionary, version);
        if (dictionary.owner.kind() == Owner.Kind.PATIENT) {
            audit.record(dictionary.act(DictionaryAction.DICTIONARY_READ).with("version", edition.number()));
        }
        return edition;
    }

    Edition export(OpenDictionary dictionary, @Nullable Integer version, Export format) {
        Edition edition = edition(dictionary, version);
        audit.record(dictionary
                .act(DictionaryAction.DICTIONARY_EXPORTED)
                .with("version", edition.number())
                .with("format", format));
        return edition;
    }

    private Edition edition(OpenDictionary dictionary, @Nullable Integer version) {
        UUID id = dictionary.owner.id();
        int latest = versions.latest(id).number();
        int number = version == null ? latest : version;
        if (number < 0 || number > latest) {
            throw new Absent();
        }
        return new Edition(number, latest, words.at(id, number), versions.history(id, number, LISTED_VERSIONS));
    }
}
