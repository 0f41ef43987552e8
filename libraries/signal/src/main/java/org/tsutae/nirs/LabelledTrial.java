package org.tsutae.nirs;

/** A trial whose true answer is known. */
public record LabelledTrial(Trial trial, boolean yes) {}
