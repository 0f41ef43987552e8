/** How far a count of answers can be believed, and how well chance alone would do. */
@NullMarked
package org.tsutae.statistics;

import org.jspecify.annotations.NullMarked;
