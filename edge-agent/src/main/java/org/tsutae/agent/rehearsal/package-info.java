/** Makes fictional patients' histories for the demo, by running the real pipeline on the simulator. */
@NullMarked
package org.tsutae.agent.rehearsal;

import org.jspecify.annotations.NullMarked;
