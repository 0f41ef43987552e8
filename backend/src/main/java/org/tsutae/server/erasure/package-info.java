/** Carries out the erasures that withdrawals ask for. Signatures and withdrawals themselves stay, as the proof of what was allowed. */
@NullMarked
package org.tsutae.server.erasure;

import org.jspecify.annotations.NullMarked;
