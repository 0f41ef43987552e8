/** Spelling at the bedside: what to present next, what the EEG made of it, and what was typed. */
@NullMarked
package org.tsutae.agent.speller;

import org.jspecify.annotations.NullMarked;
