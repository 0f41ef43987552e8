/** Guided words and sure choices at the bedside: their state, which comes from the log, and their questions. */
@NullMarked
package org.tsutae.agent.conversation;

import org.jspecify.annotations.NullMarked;
