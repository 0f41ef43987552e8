package org.tsutae.agent.session;

import java.time.Instant;
import org.tsutae.protocol.Sha256;
import org.tsutae.sessionlog.EegEvent;

/** An EEG model of an earlier calibration, with the tasks that it tells apart. */
public record StoredModel(Sha256 name, Instant trainedAt, EegEvent.TasksChosen tasks) {}
