/** The agents in patients' homes: pairing, tokens, check-ins and revoking. */
@NullMarked
package org.tsutae.server.device;

import org.jspecify.annotations.NullMarked;
