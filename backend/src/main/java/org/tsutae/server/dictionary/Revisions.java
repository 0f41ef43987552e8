package org.tsutae.server.dictionary;

import java.time.Clock;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.device.Sender;
import org.tsutae.server.patient.Patients;
import org.tsutae.server.patient.RecordErased;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.wordfile.ListedWord;

/** The one way in which a dictionary changes, whether by a form, an import or a bedside. */
@Service
@Transactional(propagation = Propagation.MANDATORY)
class Revisions {
    /** The versions themselves hold the rest. */
    private static final int AUDITED_WORDS = 20;

    private final Patients patients;
    private final WordRepository words;
    private final VersionRepository versions;
    private final Audit audit;
    private final Clock clock;

    Revisions(Patients patients, WordRepository words, VersionRepository versions, Audit audit, Clock clock) {
        this.patients = patients;
        this.words = words;
        this.versions = versions;
        this.audit = audit;
        this.clock = clock;
    }

    Revision begin(OpenDictionary dictionary) {
        dictionary.requireEditor();
        return begin(dictionary.owner);
    }

    /** Keeps out other writers, and the erasure of a record, until the transaction ends. */
    void lock(Owner owner) {
        if (owner.kind() == Owner.Kind.PATIENT) {
            patients.takeTurn(owner.id());
            InvalidInput.unless(!patients.ofDevice(owner.id()).erased(), "dictionary-erased");
        }
        versions.lock(owner.id());
    }

    Revision begin(Owner owner) {
        lock(owner);
        int base = versions.latest(owner.id()).number();
        return new Revision(owner, base, words.at(owner.id(), base));
    }

    /** Tells whether anything changed. If not, no version is made. */
    boolean save(Revision revision, Viewer viewer, Version.Cause cause, @Nullable Integer restored) {
        return save(revision, Actor.of(viewer), viewer.name(), cause, restored);
    }

    void saveFromBedside(Revision revision, Sender sender) {
        save(revision, Actor.device(sender.deviceId()), null, Version.Cause.BEDSIDE, null);
    }

    /** Runs within the erasure of the record, so that neither happens without the other. */
    @EventListener
    void erase(RecordErased erased) {
        if (versions.delete(erased.patientId())) {
            audit.record(
                    Act.by(Actor.SYSTEM, DictionaryAction.DICTIONARY_ERASED).ofPatient(erased.patientId()));
        }
    }

    private boolean save(
            Revision revision, Actor actor, @Nullable String author, Version.Cause cause, @Nullable Integer restored) {
        InvalidInput.unless(revision.size() <= Revision.MAX_WORDS, "dictionary-full", Revision.MAX_WORDS);
        List<StoredWord> ended = revision.ended();
        List<ListedWord> begun = revision.begun();
        if (ended.isEmpty() && begun.isEmpty()) {
            return false;
        }
        UUID id = revision.owner.id();
        int number = revision.base + 1;
        versions.add(id, number, cause, restored, author, clock.instant());
        words.end(ended, number);
        words.begin(id, begun, number);
        audit.record(revision.owner
                .act(actor, DictionaryAction.DICTIONARY_CHANGED)
                .changed("version", revision.base, number)
                .with("cause", cause)
                .with("restored", restored)
                .changedPersonal(
                        "words", describe(ended.stream().map(StoredWord::listed).toList()), describe(begun)));
        return true;
    }

    private static @Nullable String describe(List<ListedWord> listed) {
        if (listed.isEmpty()) {
            return null;
        }
        return listed.stream().limit(AUDITED_WORDS).map(WordCells::describe).collect(Collectors.joining("; "))
                + (listed.size() > AUDITED_WORDS ? "; … +" + (listed.size() - AUDITED_WORDS) : "");
    }
}
