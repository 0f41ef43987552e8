/** The figures of an EEG session, worked out from its trials and laid out for SVG. */
@NullMarked
package org.tsutae.server.figures;

import org.jspecify.annotations.NullMarked;
