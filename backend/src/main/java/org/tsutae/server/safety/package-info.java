/** Adverse events in studies, and their follow-up. */
@NullMarked
package org.tsutae.server.safety;

import org.jspecify.annotations.NullMarked;
