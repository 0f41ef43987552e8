/** The two spellers' keyboards, and the rules that turn scored stimuli into a key. */
@NullMarked
package org.tsutae.spelling;

import org.jspecify.annotations.NullMarked;
