/** Consent forms, signatures and withdrawals, and the spans of consent that follow from them. */
@NullMarked
package org.tsutae.server.consent;

import org.jspecify.annotations.NullMarked;
