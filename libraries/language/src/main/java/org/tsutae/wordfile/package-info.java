/** Reads people's own word lists, as their spreadsheets and editors save them. */
@NullMarked
package org.tsutae.wordfile;

import org.jspecify.annotations.NullMarked;
