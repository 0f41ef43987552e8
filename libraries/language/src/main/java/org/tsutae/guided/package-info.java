/** Guided word finding: a probability for every word, the most telling question, and a bound on chance. */
@NullMarked
package org.tsutae.guided;

import org.jspecify.annotations.NullMarked;
