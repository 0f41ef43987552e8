/** Lab Streaming Layer, through the liblsl that the user has installed. */
@NullMarked
package org.tsutae.agent.lsl;

import org.jspecify.annotations.NullMarked;
