/** Closed-loop runs of both word procedures against made-up patients, to measure their cost and their errors. */
@NullMarked
package org.tsutae.agent.simulation;

import org.jspecify.annotations.NullMarked;
