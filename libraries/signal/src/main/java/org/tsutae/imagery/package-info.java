/** Yes or no from EEG during mental tasks, after Han, Kim, Kim, Kim, Nenadic and Im (2019): see {@code docs/eeg.md}. */
@NullMarked
package org.tsutae.imagery;

import org.jspecify.annotations.NullMarked;
