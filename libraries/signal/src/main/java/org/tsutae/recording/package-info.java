/** Timestamped samples, live or from a file, and the formats that hold them. */
@NullMarked
package org.tsutae.recording;

import org.jspecify.annotations.NullMarked;
