/** The session log: an append-only list of typed, versioned events, from which every view is derived. */
@NullMarked
package org.tsutae.sessionlog;

import org.jspecify.annotations.NullMarked;
