package org.tsutae.agent.session;

import java.util.Optional;
import java.util.stream.Stream;
import org.tsutae.agent.channel.StoredTrials;
import org.tsutae.agent.store.BlobStore;
import org.tsutae.agent.wording.Refusal;
import org.tsutae.answers.AnswerMethod;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.SessionEvent;
import org.tsutae.sessionlog.SignalEvent.ModelAdopted;
import org.tsutae.sync.ModelChoices;

/** What the open session at a {@link Bedside} may take over in place of calibrating afresh. */
public final class EarlierModels {
    private final Bedside bedside;
    private final Past past;
    private final BlobStore blobs;

    EarlierModels(Bedside bedside, Past past, BlobStore blobs) {
        this.bedside = bedside;
        this.past = past;
        this.blobs = blobs;
    }

    /** One that the session may keep without a check. */
    public Optional<ModelAdopted> recent() {
        return bedside.lookUp(session -> session.imagery() ? Optional.empty() : past.recentModel(session.started()));
    }

    /** The one that the clinic has pinned for such a session, once it has arrived whole. */
    public Optional<ModelChoices.Pin> pinned() {
        return bedside.lookUp(session ->
                session.calibration().isEmpty() && session.screening().isEmpty()
                        ? past.pinned(session.started()).filter(this::isReadable)
                        : Optional.empty());
    }

    public void usePinned(String revision) {
        ModelChoices.Pin pin = pinned().orElseThrow(Refusal::notNow);
        bedside.whileRunning(
                revision,
                session -> session.append(Stream.<SessionEvent>concat(
                                Stream.ofNullable(pin.tasks()),
                                Stream.of(new ModelAdopted(pin.model(), pin.trainedAt())))
                        .toList()));
    }

    /** The latest EEG model that the session could check and use again. */
    public Optional<StoredModel> stored() {
        return bedside.lookUp(session -> past.imagery().models(session).findFirst());
    }

    /** The latest with the session's electrodes. */
    public Optional<EegEvent.ScreeningFinished> screening() {
        return bedside.lookUp(past.imagery()::screening);
    }

    private boolean isReadable(ModelChoices.Pin pin) {
        return StoredTrials.unlessDamaged(() -> blobs.has(pin.model())
                        && AnswerMethod.named(pin.method())
                                .map(method -> method.reader(blobs.get(pin.model())))
                                .isPresent())
                .orElse(false);
    }
}
