/** Recordings as tables of text: plain CSV or TSV as people save it, and the export of Hitachi's ETG instruments. */
@NullMarked
package org.tsutae.formats.table;

import org.jspecify.annotations.NullMarked;
