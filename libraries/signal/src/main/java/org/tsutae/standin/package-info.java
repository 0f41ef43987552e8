/** Stand-ins for a patient, simulated or replayed. They have no clock and no threads: the caller paces them. */
@NullMarked
package org.tsutae.standin;

import org.jspecify.annotations.NullMarked;
