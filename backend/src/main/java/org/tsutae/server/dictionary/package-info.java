/** The versioned word lists of sites, studies and patients, and their way to and from the bedside. */
@NullMarked
package org.tsutae.server.dictionary;

import org.jspecify.annotations.NullMarked;
