/** The bedside console: the pages that a partner sees, served on loopback only. */
@NullMarked
package org.tsutae.agent.console;

import org.jspecify.annotations.NullMarked;
