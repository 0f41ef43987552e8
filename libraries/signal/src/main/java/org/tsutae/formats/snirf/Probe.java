package org.tsutae.formats.snirf;

import java.util.Optional;
import org.tsutae.recording.Optics;
import org.tsutae.recording.RecordingException;

/** The wavelengths and optode positions of a file, which give its channels their names and places. */
final class Probe {
    private final double[] wavelengthsNm;
    private final double[] sources;
    private final double[] detectors;
    private final String lengthUnit;

    Probe(HdfGroup probe, String lengthUnit) {
        wavelengthsNm = probe.numbers("wavelengths");
        sources = probe.numbers("sourcePos3D");
        detectors = probe.numbers("detectorPos3D");
        this.lengthUnit = lengthUnit;
    }

    Optics optics(Measurement measurement) {
        int index = measurement.wavelengthIndex();
        boolean hasWavelength = index >= 1 && index <= wavelengthsNm.length;
        if (measurement.isRawLight() && !hasWavelength) {
            throw new RecordingException(
                    "a channel names wavelength " + index + ", but the probe lists " + wavelengthsNm.length);
        }
        double nm = hasWavelength ? wavelengthsNm[index - 1] : Double.NaN;
        return new Optics(
                optode(measurement.source(), sources),
                optode(measurement.detector(), detectors),
                nm == ProbeWriter.NO_WAVELENGTH && !measurement.isRawLight() ? Double.NaN : nm,
                measurement.quantity());
    }

    private Optics.Optode optode(int number, double[] positions) {
        if (number < 1 || number > positions.length / 3) {
            return Optics.Optode.unplaced(number);
        }
        int at = 3 * (number - 1);
        var place = new Optics.Place(positions[at], positions[at + 1], positions[at + 2], lengthUnit);
        return new Optics.Optode(number, Optional.of(place).filter(known -> Double.isFinite(known.x() + known.y())));
    }
}
