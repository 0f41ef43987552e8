package org.tsutae.sessionlog;

import java.util.List;

/** The steps by which two mental tasks come to mean yes and no. */
public sealed interface EegEvent extends SessionEvent {
    enum Task {
        LEFT_HAND,
        TONGUE,
        SUBTRACTION
    }

    /** What a calibration starts from. */
    enum Training {
        /** Its own trials alone. */
        NEW,
        /** Those, and earlier trials of the same two tasks. */
        COMBINED,
        /** A stored model, if it passes a short check; otherwise as {@link #COMBINED}. */
        STORED
    }

    record ElectrodesChecked(int electrodes, List<String> poor) implements EegEvent {}

    /** A run has each task twice. Any model of this session no longer counts. */
    record ScreeningStarted(int runs) implements EegEvent {}

    /** The best pair comes first. It was picked for its accuracy, which therefore flatters it. */
    record ScreeningFinished(List<Pair> pairs) implements EegEvent {}

    /** How well two tasks were told apart, each trial by a model that had not learned from it. */
    record Pair(Task first, Task second, int right, int trials) {}

    /** Holds for every trial from here on. */
    record TasksChosen(Task yes, Task no, Training training) implements EegEvent {}

    /** A run has five of each answer, and the patient hears how each was read. */
    record OnlineTestStarted(int runs) implements EegEvent {}
}
