/** Reads the data files of BCI2000. */
@NullMarked
package org.tsutae.formats.bci2000;

import org.jspecify.annotations.NullMarked;
