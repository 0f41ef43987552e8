/** What a patient has agreed to, and which parts of a session that covers. Home and server decide by the same code. */
@NullMarked
package org.tsutae.consent;

import org.jspecify.annotations.NullMarked;
