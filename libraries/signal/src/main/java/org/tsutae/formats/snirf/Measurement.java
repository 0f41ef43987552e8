package org.tsutae.formats.snirf;

import java.util.List;
import java.util.stream.IntStream;

/** What one column of a data block measures. Indexes count from 1, and are 0 where the file gives none. */
record Measurement(int source, int detector, int wavelengthIndex, int dataType, String label, String unit) {
    static final int CONTINUOUS_WAVE_AMPLITUDE = 1;

    /** Reads either a group for each column or, as in SNIRF 1.2, one group of arrays. */
    static List<Measurement> listedIn(HdfGroup data) {
        return data.child("measurementLists")
                .map(Measurement::rows)
                .orElseGet(() -> data.indexed("measurementList").stream()
                        .flatMap(same -> rows(same.get(0)).stream())
                        .toList());
    }

    private static List<Measurement> rows(HdfGroup list) {
        double[] sources = list.numbers("sourceIndex");
        double[] detectors = list.numbers("detectorIndex");
        double[] wavelengths = list.numbers("wavelengthIndex");
        double[] types = list.numbers("dataType");
        List<String> labels = list.texts("dataTypeLabel");
        List<String> units = list.texts("dataUnit");
        return IntStream.range(0, sources.length)
                .mapToObj(i -> new Measurement(
                        at(sources, i),
                        at(detectors, i),
                        at(wavelengths, i),
                        at(types, i),
                        i < labels.size() ? labels.get(i) : "",
                        i < units.size() ? units.get(i) : ""))
                .toList();
    }

    private static int at(double[] numbers, int index) {
        return index < numbers.length ? (int) numbers[index] : 0;
    }

    /** Empty for raw light. */
    String quantity() {
        if (isRawLight()) {
            return "";
        }
        return label.isEmpty() ? "type " + dataType : label;
    }

    boolean isRawLight() {
        return dataType == CONTINUOUS_WAVE_AMPLITUDE;
    }
}
