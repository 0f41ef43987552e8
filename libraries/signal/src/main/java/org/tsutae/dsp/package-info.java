/** Digital signal processing on plain arrays: filters, spectra and the analytic signal. */
@NullMarked
package org.tsutae.dsp;

import org.jspecify.annotations.NullMarked;
