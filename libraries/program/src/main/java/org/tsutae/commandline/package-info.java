/** How both programs print and refuse. */
@NullMarked
package org.tsutae.commandline;

import org.jspecify.annotations.NullMarked;
