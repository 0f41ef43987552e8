/** Where samples come from. Everything after a source is the same code for a device, the simulator and a replay. */
@NullMarked
package org.tsutae.agent.source;

import org.jspecify.annotations.NullMarked;
