/** The server's key, its certificate, and the address at which homes reach it. */
@NullMarked
package org.tsutae.server.tls;

import org.jspecify.annotations.NullMarked;
