/** Measures a method on recordings whose true answers are known. */
@NullMarked
package org.tsutae.evaluation;

import org.jspecify.annotations.NullMarked;
