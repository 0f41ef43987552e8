/** The file access that all formats share. */
@NullMarked
package org.tsutae.formats.bytes;

import org.jspecify.annotations.NullMarked;
