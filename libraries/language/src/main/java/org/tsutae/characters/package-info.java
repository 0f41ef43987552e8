/** Which symbol is likely to be typed next. */
@NullMarked
package org.tsutae.characters;

import org.jspecify.annotations.NullMarked;
