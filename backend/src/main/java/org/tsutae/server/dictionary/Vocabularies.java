package org.tsutae.server.dictionary;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.consent.ConsentModule;
import org.tsutae.dictionary.Topic;
import org.tsutae.language.Language;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.device.Sender;
import org.tsutae.server.enrolment.Homes;
import org.tsutae.server.patient.Patient;
import org.tsutae.server.patient.Patients;
import org.tsutae.sync.Delivery;
import org.tsutae.sync.Home;
import org.tsutae.sync.StudyTerms;
import org.tsutae.sync.Sync;
import org.tsutae.sync.Vocabulary;
import org.tsutae.wordfile.BadWord;
import org.tsutae.wordfile.ListedWord;
import org.tsutae.wordfile.TypedWord;

/** Takes a bedside's new words, and gives it all that its patient has. */
@Service
@Transactional
class Vocabularies {
    /** What the receipts and the rest of a reply may need. */
    private static final int RESERVED_BYTES = 256 << 10;

    private static final Delivery.Receipt STORED = new Delivery.Receipt(Delivery.Status.STORED, null);

    private final Patients patients;
    private final Homes homes;
    private final WordRepository words;
    private final VersionRepository versions;
    private final Revisions revisions;
    private final Audit audit;

    Vocabularies(
            Patients patients,
            Homes homes,
            WordRepository words,
            VersionRepository versions,
            Revisions revisions,
            Audit audit) {
        this.patients = patients;
        this.homes = homes;
        this.words = words;
        this.versions = versions;
        this.revisions = revisions;
        this.audit = audit;
    }

    Vocabulary.Reply exchange(Sender sender, Vocabulary.Request request) {
        if (!request.additions().isEmpty()) {
            // So that no withdrawal comes between the look at consent and the taking of the words.
            patients.takeTurn(sender.patientId());
        }
        Home home = homes.of(sender.patientId());
        Patient record = patients.ofDevice(sender.patientId());
        Owner patient = new Owner(Owner.Kind.PATIENT, sender.patientId());
        List<Delivery.Receipt> receipts = home.care().stands(ConsentModule.CARE_SHARING) && !record.erased()
                ? take(sender, patient, request.additions())
                : request.additions().stream()
                        .map(addition -> new Delivery.Receipt(
                                Delivery.Status.NOT_COVERED, "No consent to share with the clinic stands."))
                        .toList();

        // The nearer dictionary comes first, and decides a word that several have.
        Map<UUID, VersionRepository.Latest> sources = new LinkedHashMap<>();
        Stream.of(
                        Stream.of(patient.id()),
                        home.studies().stream()
                                .filter(Vocabularies::takesPart)
                                .map(StudyTerms::studyId)
                                .sorted(),
                        Stream.of(record.siteId()))
                .flatMap(ids -> ids)
                .forEach(id -> sources.put(id, versions.latest(id)));
        String revision = Sha256.of(Json.write(List.copyOf(sources.values())).getBytes(StandardCharsets.UTF_8))
                .toString();
        if (revision.equals(request.revision())) {
            return new Vocabulary.Reply(Sync.VERSION, receipts, revision, null);
        }
        List<Vocabulary.Entry> entries = merge(sources, patient.id());
        if (entries.stream().anyMatch(Vocabulary.Entry::personal)) {
            audit.record(patient.act(Actor.device(sender.deviceId()), DictionaryAction.DICTIONARY_SENT));
        }
        return new Vocabulary.Reply(Sync.VERSION, receipts, revision, entries);
    }

    private List<Delivery.Receipt> take(Sender sender, Owner patient, List<Vocabulary.Addition> additions) {
        if (additions.isEmpty()) {
            return List.of();
        }
        Revision revision = revisions.begin(patient);
        List<Delivery.Receipt> receipts = new ArrayList<>();
        for (Vocabulary.Addition addition : additions) {
            receipts.add(words.hasAddition(patient.id(), addition.id()) ? STORED : take(revision, addition));
        }
        revisions.saveFromBedside(revision, sender);
        return receipts;
    }

    private Delivery.Receipt take(Revision revision, Vocabulary.Addition addition) {
        try {
            ListedWord word = new TypedWord(
                            addition.text(),
                            addition.reading(),
                            "",
                            String.join(" ", addition.topics()),
                            addition.language())
                    .check(Language.EN);
            if (!revision.has(word)) {
                if (revision.size() >= Revision.MAX_WORDS) {
                    return new Delivery.Receipt(Delivery.Status.REFUSED, "The personal dictionary is full.");
                }
                revision.put(word);
            }
            words.noteAddition(revision.owner.id(), addition.id());
            return STORED;
        } catch (BadWord bad) {
            return new Delivery.Receipt(Delivery.Status.REFUSED, bad.getMessage());
        }
    }

    private static boolean takesPart(StudyTerms study) {
        return study.consent().stands(ConsentModule.STUDY_PARTICIPATION)
                && study.obstacle() != StudyTerms.Obstacle.NOT_ENROLLED
                && study.obstacle() != StudyTerms.Obstacle.CLOSED;
    }

    /** A reply too large for the home would bring it no words at all, so the farthest are left off. */
    private List<Vocabulary.Entry> merge(Map<UUID, VersionRepository.Latest> sources, UUID patientId) {
        Set<ListedWord.Identity> seen = new HashSet<>();
        List<Vocabulary.Entry> entries = new ArrayList<>();
        long room = Vocabulary.MAX_REPLY_BYTES - RESERVED_BYTES;
        for (Map.Entry<UUID, VersionRepository.Latest> source : sources.entrySet()) {
            for (StoredWord stored : words.at(source.getKey(), source.getValue().number())) {
                if (seen.add(stored.listed().identity())) {
                    Vocabulary.Entry entry =
                            entry(stored.listed(), source.getKey().equals(patientId));
                    room -= Json.write(entry).getBytes(StandardCharsets.UTF_8).length + 1;
                    if (room < 0) {
                        return entries;
                    }
                    entries.add(entry);
                }
            }
        }
        return entries;
    }

    private static Vocabulary.Entry entry(ListedWord listed, boolean personal) {
        return new Vocabulary.Entry(
                listed.language().code(),
                listed.word().text(),
                listed.word().reading(),
                listed.word().weight(),
                listed.word().topics().stream().map(Topic::id).toList(),
                personal);
    }
}
