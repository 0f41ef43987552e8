/** What the bedside says, in English and Japanese. */
@NullMarked
package org.tsutae.agent.wording;

import org.jspecify.annotations.NullMarked;
