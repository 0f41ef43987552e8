/** JMH benchmarks of what a partner waits for at the bedside. */
@NullMarked
package org.tsutae.benchmarks;

import org.jspecify.annotations.NullMarked;
