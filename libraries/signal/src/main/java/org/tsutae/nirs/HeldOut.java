package org.tsutae.nirs;

/** A trial's true answer, and its probability by a model that was trained and calibrated without it. */
public record HeldOut(boolean yes, double pYes) {}
