/** The record of who did and saw what: a hash chain that the database will not change, and that is checked from outside it. */
@NullMarked
package org.tsutae.server.audit;

import org.jspecify.annotations.NullMarked;
