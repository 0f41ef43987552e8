package org.tsutae.sessionlog;

import java.util.List;
import org.tsutae.protocol.Sha256;

/** One thing that happened at the bedside. {@link EventTypes} gives each its stored name. */
public sealed interface SessionEvent
        permits LifecycleEvent,
                SignalEvent,
                QuestionEvent,
                WordEvent,
                ChoiceEvent,
                EegEvent,
                HearingEvent,
                SpellerEvent,
                ImportEvent,
                UnreadableEvent {

    /** The raw chunks and models that this event names. They are stored before it and travel ahead of it. */
    default List<Sha256> blobs() {
        return List.of();
    }
}
