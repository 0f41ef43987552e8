/** Which device and probes this home uses. */
@NullMarked
package org.tsutae.agent.rig;

import org.jspecify.annotations.NullMarked;
