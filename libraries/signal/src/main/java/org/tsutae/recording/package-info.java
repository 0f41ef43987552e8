/** Timestamped samples, live or from a file. */
@NullMarked
package org.tsutae.recording;

import org.jspecify.annotations.NullMarked;
