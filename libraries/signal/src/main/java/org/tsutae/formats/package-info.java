/** The files that recordings come in. */
@NullMarked
package org.tsutae.formats;

import org.jspecify.annotations.NullMarked;
