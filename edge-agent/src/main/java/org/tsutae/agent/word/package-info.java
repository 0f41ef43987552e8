/** The published way to a word: three vowels, candidates, and eight confirmations. All of it is derived from the log. */
@NullMarked
package org.tsutae.agent.word;

import org.jspecify.annotations.NullMarked;
