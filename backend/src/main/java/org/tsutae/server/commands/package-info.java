/** The server jar's command line. */
@NullMarked
package org.tsutae.server.commands;

import org.jspecify.annotations.NullMarked;
