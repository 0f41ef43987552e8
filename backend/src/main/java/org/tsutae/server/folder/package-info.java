/** The data folder, and writing to it so that a power cut loses nothing. */
@NullMarked
package org.tsutae.server.folder;

import org.jspecify.annotations.NullMarked;
