/** A session at the bedside: its trials, breaks and time limit, written to the log before anything is shown. */
@NullMarked
package org.tsutae.agent.session;

import org.jspecify.annotations.NullMarked;
