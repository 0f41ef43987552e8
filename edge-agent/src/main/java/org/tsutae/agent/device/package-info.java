/** Keeps any device connected, watched and on the computer's clock. */
@NullMarked
package org.tsutae.agent.device;

import org.jspecify.annotations.NullMarked;
