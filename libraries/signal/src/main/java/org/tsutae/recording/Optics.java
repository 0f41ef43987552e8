package org.tsutae.recording;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a NIRS channel measures.
 *
 * @param wavelengthNm NaN where none applies
 * @param quantity empty for raw light, and else such as {@code HbO} or {@code dOD}
 */
public record Optics(Optode source, Optode detector, double wavelengthNm, String quantity) {
    private static final Pattern NAME = Pattern.compile(
            "S(\\d{1,4})_D(\\d{1,4})(?= )(?: ([1-9]\\d{2,3}))?(?: (Hb[ORT]|dOD))?", Pattern.CASE_INSENSITIVE);

    /** A source or a detector, numbered from 1. */
    public record Optode(int number, Optional<Place> place) {
        public static Optode unplaced(int number) {
            return new Optode(number, Optional.empty());
        }
    }

    /** In the file's own length unit, which may be empty. */
    public record Place(double x, double y, double z, String unit) {}

    /** Reads a name that {@link #name} gave. */
    public static Optional<Optics> named(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Optics(
                Optode.unplaced(Integer.parseInt(parts.group(1))),
                Optode.unplaced(Integer.parseInt(parts.group(2))),
                parts.group(3) == null ? Double.NaN : Integer.parseInt(parts.group(3)),
                Objects.requireNonNullElse(parts.group(4), "")));
    }

    /** {@code S1_D1 850} for raw light, {@code S1_D1 HbO} for a concentration, and else such as {@code S1_D1 850 dOD}. */
    public String name() {
        boolean concentration = quantity.toLowerCase(Locale.ROOT).contains("hb");
        String wavelength = concentration || Double.isNaN(wavelengthNm) ? "" : " " + Math.round(wavelengthNm);
        return "S" + source.number + "_D" + detector.number + wavelength + (isRawLight() ? "" : " " + quantity);
    }

    public boolean isRawLight() {
        return quantity.isEmpty();
    }

    public boolean isPlaced() {
        return source.place.isPresent() && detector.place.isPresent();
    }

    Optional<LightPath> lightPath() {
        Optional<LightPath.Position> midpoint = source.place.flatMap(
                from -> detector.place.map(to -> new LightPath.Position((from.x + to.x) / 2, (from.y + to.y) / 2)));
        return isRawLight() ? Optional.of(new LightPath(wavelengthNm, midpoint)) : Optional.empty();
    }
}
