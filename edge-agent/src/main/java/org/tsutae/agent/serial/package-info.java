/** Devices on a serial port: simple light probes, and the OpenBCI Cyton. */
@NullMarked
package org.tsutae.agent.serial;

import org.jspecify.annotations.NullMarked;
