/** Random tokens and codes, which are shown once and stored only as hashes. */
@NullMarked
package org.tsutae.server.secret;

import org.jspecify.annotations.NullMarked;
