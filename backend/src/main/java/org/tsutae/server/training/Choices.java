package org.tsutae.server.training;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.tsutae.answers.AnswerReader;
import org.tsutae.protocol.Json;
import org.tsutae.protocol.Sha256;
import org.tsutae.server.access.Absent;
import org.tsutae.server.access.Viewer;
import org.tsutae.server.audit.Act;
import org.tsutae.server.audit.Actor;
import org.tsutae.server.audit.Audit;
import org.tsutae.server.database.Rows;
import org.tsutae.server.device.Sender;
import org.tsutae.server.rawdata.RawData;
import org.tsutae.server.session.Seen;
import org.tsutae.server.session.SessionsErased;
import org.tsutae.server.text.InvalidInput;
import org.tsutae.sync.ModelChoices;

/** Which models a home is to use, and which never again. It hears of both at its next check-in. */
@Service
@Transactional
public class Choices {
    private final RetrainedRepository retrained;
    private final RawData rawData;
    private final JdbcClient database;
    private final Audit audit;

    Choices(RetrainedRepository retrained, RawData rawData, JdbcClient database, Audit audit) {
        this.retrained = retrained;
        this.rawData = rawData;
        this.database = database;
        this.audit = audit;
    }

    public enum State {
        AVAILABLE,
        PINNED,
        RETIRED;

        static State of(Sha256 model, ModelChoices choices) {
            return choices.retired().contains(model)
                    ? RETIRED
                    : choices.pinned().stream().anyMatch(pin -> pin.model().equals(model)) ? PINNED : AVAILABLE;
        }
    }

    private record Row(String sha256, @Nullable String pin) {}

    public ModelChoices of(UUID patientId) {
        List<Row> rows = database.sql("select sha256, pin from model_choice where patient_id = ? order by sha256")
                .param(patientId)
                .query(Rows.as(Row.class))
                .list();
        return new ModelChoices(
                rows.stream()
                        .flatMap(row -> Stream.ofNullable(row.pin()))
                        .map(pin -> Json.read(pin, ModelChoices.Pin.class))
                        .toList(),
                rows.stream()
                        .filter(row -> row.pin() == null)
                        .map(row -> new Sha256(row.sha256()))
                        .toList());
    }

    /** A home gets no model but one that is pinned for its own patient. */
    public byte[] fetch(Sender home, Sha256 name) {
        if (State.of(name, of(home.patientId())) != State.PINNED) {
            throw new Absent();
        }
        audit.record(Act.by(Actor.device(home.deviceId()), ModelAction.MODEL_FETCHED)
                .ofPatient(home.patientId())
                .with("model", name));
        return content(home.patientId(), name).orElseThrow(Absent::new);
    }

    Optional<byte[]> content(UUID patientId, Sha256 name) {
        return retrained.content(patientId, name).or(() -> rawData.find(patientId, name));
    }

    /** Throws {@link InvalidInput} if it has not arrived, or is damaged. */
    AnswerReader reader(TrainedModel model) {
        byte[] json = content(model.lastVisit().patientId(), model.name())
                .orElseThrow(() -> new InvalidInput("model-unreadable"));
        try {
            return model.method().orElseThrow().reader(json);
        } catch (IllegalArgumentException e) {
            throw new InvalidInput("model-unreadable");
        }
    }

    /** A pin takes the place of any other of its method. The caller has the patient's turn. */
    void set(Viewer viewer, TrainedModel model, State state) {
        Seen visit = model.lastVisit();
        String pin = state == State.PINNED ? Json.write(pin(model)) : null;
        database.sql(
                        "delete from model_choice where patient_id = ? and (sha256 = ? or (? and method = ? and pin is not null))")
                .params(
                        visit.patientId(),
                        model.name().hex(),
                        pin != null,
                        model.facts().method())
                .update();
        if (state != State.AVAILABLE) {
            database.sql("insert into model_choice values (?, ?, ?, ?, ?)")
                    .params(visit.patientId(), model.name().hex(), model.facts().method())
                    .param(model.visits().stream().map(Seen::id).toArray(UUID[]::new))
                    .param(pin)
                    .update();
        }
        audit.record(Act.by(viewer, ModelAction.MODEL_CHOICE_CHANGED)
                .ofPatient(visit.patientId())
                .with("model", model.name())
                .changed("state", model.state(), state));
    }

    @EventListener
    void unpin(SessionsErased erased) {
        database.sql("delete from model_choice where patient_id = ? and pin is not null and session_ids && ?")
                .param(erased.patientId())
                .param(erased.sessionIds().toArray(UUID[]::new))
                .update();
    }

    private ModelChoices.Pin pin(TrainedModel model) {
        InvalidInput.unless(model.pinnable(), "model-not-for-care");
        reader(model);
        return new ModelChoices.Pin(
                model.name(),
                model.facts().method(),
                model.trainedAt(),
                Objects.requireNonNull(model.lastVisit().sourceKind()),
                model.channels(),
                model.facts().tasks());
    }
}
