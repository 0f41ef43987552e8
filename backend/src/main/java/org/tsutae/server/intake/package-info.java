/** The sync routes, through which a home's raw data and log entries arrive. */
@NullMarked
package org.tsutae.server.intake;

import org.jspecify.annotations.NullMarked;
