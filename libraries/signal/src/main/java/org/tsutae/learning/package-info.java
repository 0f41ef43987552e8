/** What every trained model shares, whatever its signal: calibrated probabilities and a stored form. */
@NullMarked
package org.tsutae.learning;

import org.jspecify.annotations.NullMarked;
