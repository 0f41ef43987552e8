/** The spoken syllables of the auditory speller. */
@NullMarked
package org.tsutae.syllables;

import org.jspecify.annotations.NullMarked;
