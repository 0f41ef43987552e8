/** Pairing with a clinic's server and sending it the outbox. Nothing at the bedside waits for this package. */
@NullMarked
package org.tsutae.agent.clinic;

import org.jspecify.annotations.NullMarked;
