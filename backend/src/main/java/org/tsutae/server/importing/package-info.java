/** Turns a recording file into a session, which enters the record by the same way as one from a home. */
@NullMarked
package org.tsutae.server.importing;

import org.jspecify.annotations.NullMarked;
