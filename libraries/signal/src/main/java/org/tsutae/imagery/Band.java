package org.tsutae.imagery;

/** A range of frequencies, both ends included. */
public record Band(double fromHz, double toHz) {}
