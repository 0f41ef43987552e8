/** The agent's folder: the session log, raw data and the outbox. What a call here has returned from is on disk. */
@NullMarked
package org.tsutae.agent.store;

import org.jspecify.annotations.NullMarked;
