package org.tsutae.formats.edf;

import java.util.stream.Stream;

/** A signal as the header describes it. Its stored integers map linearly onto the physical range. */
record Signal(
        String label,
        String unit,
        double physicalMin,
        double physicalMax,
        int digitalMin,
        int digitalMax,
        int samplesPerRecord) {

    static boolean namesAnnotations(String label) {
        return Stream.of(Depth.values())
                .anyMatch(depth -> depth.annotationsLabel().equalsIgnoreCase(label));
    }

    static boolean namesStatus(String label) {
        return label.equalsIgnoreCase("Status");
    }

    boolean isChannel() {
        return !namesAnnotations(label) && !namesStatus(label);
    }

    boolean isCalibrated() {
        return Double.isFinite(range()) && range() != 0 && digitalMax != digitalMin;
    }

    /** The physical size of one stored step. It is negative where the amplifier inverts. */
    double step() {
        return isCalibrated() ? range() / ((double) digitalMax - digitalMin) : 1;
    }

    /** The physical value of a stored 0. */
    double zero() {
        return isCalibrated() ? physicalMin - digitalMin * step() : 0;
    }

    private double range() {
        return physicalMax - physicalMin;
    }
}
