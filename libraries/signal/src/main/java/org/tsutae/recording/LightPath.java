package org.tsutae.recording;

import java.util.Optional;

/**
 * What a channel of raw light measures.
 *
 * @param midpoint halfway between source and detector, where the file gives their positions
 */
public record LightPath(double wavelengthNm, Optional<Position> midpoint) {
    /** A place on the head in the file's own length unit, taking x as rightwards and y as forwards. */
    public record Position(double right, double front) {}
}
