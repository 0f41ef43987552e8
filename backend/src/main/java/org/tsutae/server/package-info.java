/** The clinic's server. Each package below is one area, and a test holds the lines between them. */
@NullMarked
package org.tsutae.server;

import org.jspecify.annotations.NullMarked;
