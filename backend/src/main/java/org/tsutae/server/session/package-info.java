/** Sessions: the log entries that homes sent or imports made, and every view that derives from them. */
@NullMarked
package org.tsutae.server.session;

import org.jspecify.annotations.NullMarked;
