/** Studies: their protocols, the ethics board's approvals by site, their status, and the pseudonyms of those asked to take part. */
@NullMarked
package org.tsutae.server.study;

import org.jspecify.annotations.NullMarked;
