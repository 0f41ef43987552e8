/** Who sits at the bedside. A PIN says who is there; it never stands between the patient and their voice for long. */
@NullMarked
package org.tsutae.agent.partners;

import org.jspecify.annotations.NullMarked;
