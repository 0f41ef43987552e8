package org.tsutae.nirs;

/** What an axis of the feature space measures. */
public enum Feature {
    /** The blood volume's amplitude, as a change in optical density. */
    HB_AMPLITUDE,
    /** The blood volume's rotation number, in turns. */
    HB_ROTATION,
    /** The heart rate's amplitude, in beats a minute. */
    HR_AMPLITUDE,
    /** The heart rate's rotation number, in turns. */
    HR_ROTATION
}
