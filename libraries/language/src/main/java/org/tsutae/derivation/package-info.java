/** Derives the built-in word lists from public sources while the library is built. Not part of its jar. */
@NullMarked
package org.tsutae.derivation;

import org.jspecify.annotations.NullMarked;
