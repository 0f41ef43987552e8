/** Yes or no from EEG during mental tasks, after Han and colleagues (2019): see {@code docs/eeg.md}. */
@NullMarked
package org.tsutae.imagery;

import org.jspecify.annotations.NullMarked;
