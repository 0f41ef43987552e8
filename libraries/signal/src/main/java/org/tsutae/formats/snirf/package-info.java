/** Reads the Shared Near Infrared Spectroscopy Format, as its many writers really write it. */
@NullMarked
package org.tsutae.formats.snirf;

import org.jspecify.annotations.NullMarked;
