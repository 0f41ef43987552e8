/** Tells the response to an attended stimulus from the others. Both spellers rest on it. */
@NullMarked
package org.tsutae.erp;

import org.jspecify.annotations.NullMarked;
