package org.tsutae.agent.source;

/** What a source measures. */
public enum Sensor {
    LIGHT,
    EEG
}
