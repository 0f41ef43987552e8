/** A whole Tsutae on one machine: fictional clinics, and a paired bedside with a simulated patient. */
@NullMarked
package org.tsutae.server.demo;

import org.jspecify.annotations.NullMarked;
