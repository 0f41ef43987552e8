/** Whether the brain tells rare sounds from common ones (MMN), and those it attends to from the rest (P300). */
@NullMarked
package org.tsutae.oddball;

import org.jspecify.annotations.NullMarked;
