/** Whether a study session may start or go on, judged from the terms that the clinic last gave. */
@NullMarked
package org.tsutae.agent.study;

import org.jspecify.annotations.NullMarked;
