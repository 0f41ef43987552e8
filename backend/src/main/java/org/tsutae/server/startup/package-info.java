/** Starts a whole server (folder, database, HTTPS, Spring) and stops it again in reverse. */
@NullMarked
package org.tsutae.server.startup;

import org.jspecify.annotations.NullMarked;
