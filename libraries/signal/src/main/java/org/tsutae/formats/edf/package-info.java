/** Reads and writes the European Data Format, and BDF, which is the same with 24 bits a sample. */
@NullMarked
package org.tsutae.formats.edf;

import org.jspecify.annotations.NullMarked;
