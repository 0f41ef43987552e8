/** The words that a patient has beside the built-in ones: those added at the bedside, and the clinic's. */
@NullMarked
package org.tsutae.agent.vocabulary;

import org.jspecify.annotations.NullMarked;
