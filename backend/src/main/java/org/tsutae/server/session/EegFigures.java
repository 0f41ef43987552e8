package org.tsutae.server.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import org.tsutae.server.figures.ImageryFigures;
import org.tsutae.sessionlog.EegEvent;
import org.tsutae.sessionlog.TaskTrial;

/** Works out an EEG session's figures, which takes seconds: one session at a time, and the last few only once. */
@Component
class EegFigures {
    private static final int MOST_REMEMBERED = 16;

    private final Signals signals;
    private final Map<Key, ImageryFigures> remembered = new ConcurrentHashMap<>();

    private record Key(UUID patientId, List<TaskTrial> trials, EegEvent.@Nullable TasksChosen tasks) {}

    EegFigures(Signals signals) {
        this.signals = signals;
    }

    /** Empty if the trials do not fit together. The caller has checked that the viewer may see them. */
    Optional<ImageryFigures> of(UUID patientId, List<TaskTrial> all, EegEvent.@Nullable TasksChosen tasks) {
        Key key = new Key(patientId, ImageryFigures.wanted(all), tasks);
        return Optional.ofNullable(remembered.get(key)).or(() -> workOut(key));
    }

    private synchronized Optional<ImageryFigures> workOut(Key key) {
        Optional<ImageryFigures> figures = Optional.ofNullable(remembered.get(key))
                .or(() -> Signals.unlessMalformed(() -> ImageryFigures.of(
                        key.trials(), key.tasks(), trial -> signals.epoch(key.patientId(), trial.recorded()))));
        if (remembered.size() >= MOST_REMEMBERED) {
            remembered.clear();
        }
        // Trials that are missing may yet arrive.
        figures.filter(found -> found.unreadable() == 0).ifPresent(whole -> remembered.put(key, whole));
        return figures;
    }
}
