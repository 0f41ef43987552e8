/** The messages of sync. The agent always calls, ids are the agent's, and repeating any call but pairing is harmless. */
@NullMarked
package org.tsutae.sync;

import org.jspecify.annotations.NullMarked;
