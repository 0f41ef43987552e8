package org.tsutae.nirs;

import java.util.Arrays;

/**
 * Ledoit–Wolf shrinkage of correlations towards none, which has no setting to choose. This is the form for Gaussian
 * data of Chen, Wiesel, Eldar and Hero (2010), which needs only the correlations R of p features and their freedom n:
 * ρ = ((n − 2)/n · tr R² + p²) / ((n + 2)(tr R² − p)), at most 1.
 */
final class Shrinkage {
private Shrinkage() {}

/** Takes a covariance row by row, and keeps its variances. Features that have none take no part. */
static double[] ofCorrelations(double[] covariance, int size, double freedom) {
int features = 0;
double squares = 0;
for (int row = 0; row < size; row++) {
features += covariance[row * size + row] > 0 ? 1 : 0;
for (int column = 0; column < size; column++) {
double variances = covariance[row * size + row] * covariance[column * size + column];
squares += variances > 0 ? Math.pow(covariance[row * size + column], 2) / variances : 0;
}
}
// Below two degrees of freedom every correlation is ±1, and says nothing.
double kept = freedom < 2 || squares <= features ? 0
: Math.max(0, 1 - ((freedom - 2) / freedom * squares + features * features) / ((freedom + 2) * (squares - features)));
double[] shrunk = new double[covariance.length];
Arrays.setAll(shrunk, i -> (i / size == i % size ? 1 : kept) * covariance[i]);
return shrunk;
}
}
