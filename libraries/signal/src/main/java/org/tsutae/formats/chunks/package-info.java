/** Reads the agent's own files of raw samples as a recording. */
@NullMarked
package org.tsutae.formats.chunks;

import org.jspecify.annotations.NullMarked;
