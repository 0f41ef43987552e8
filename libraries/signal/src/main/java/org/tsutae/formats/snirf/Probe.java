package org.tsutae.formats.snirf;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tsutae.recording.LightPath;
import org.tsutae.recording.RecordingException;

/** The wavelengths and optode positions of a file, which give its channels their names and places. */
final class Probe {
    private final double[] wavelengthsNm;
    private final double[] sources;
    private final double[] detectors;

    Probe(HdfGroup probe) {
        wavelengthsNm = probe.numbers("wavelengths");
        sources = probe.numbers("sourcePos3D");
        detectors = probe.numbers("detectorPos3D");
    }

    /** {@code S1_D1 850} for raw light, {@code S1_D1 HbO} for a concentration, and else such as {@code S1_D1 850 dOD}. */
    String name(Measurement measurement) {
        String pair = "S" + measurement.source() + "_D" + measurement.detector() + " ";
        if (measurement.isRawLight()) {
            return pair + wavelengthText(measurement);
        }
        String kind = measurement.label().isEmpty() ? "type " + measurement.dataType() : measurement.label();
        boolean concentration = kind.toLowerCase(Locale.ROOT).contains("hb");
        return concentration || !hasWavelength(measurement)
                ? pair + kind
                : pair + wavelengthText(measurement) + " " + kind;
    }

    @Nullable
    LightPath lightPath(Measurement measurement) {
        return measurement.isRawLight() ? new LightPath(wavelengthNm(measurement), midpoint(measurement)) : null;
    }

    private Optional<LightPath.Position> midpoint(Measurement measurement) {
        if (measurement.source() < 1
                || measurement.source() > sources.length / 3
                || measurement.detector() < 1
                || measurement.detector() > detectors.length / 3) {
            return Optional.empty();
        }
        int source = 3 * (measurement.source() - 1);
        int detector = 3 * (measurement.detector() - 1);
        double right = (sources[source] + detectors[detector]) / 2;
        double front = (sources[source + 1] + detectors[detector + 1]) / 2;
        return Double.isFinite(right + front) ? Optional.of(new LightPath.Position(right, front)) : Optional.empty();
    }

    private String wavelengthText(Measurement measurement) {
        return Long.toString(Math.round(wavelengthNm(measurement)));
    }

    private boolean hasWavelength(Measurement measurement) {
        return measurement.wavelengthIndex() >= 1 && measurement.wavelengthIndex() <= wavelengthsNm.length;
    }

    private double wavelengthNm(Measurement measurement) {
        if (!hasWavelength(measurement)) {
            throw new RecordingException("a channel names wavelength " + measurement.wavelengthIndex()
                    + ", but the probe lists " + wavelengthsNm.length);
        }
        return wavelengthsNm[measurement.wavelengthIndex() - 1];
    }
}
