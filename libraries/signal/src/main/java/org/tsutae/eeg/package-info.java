/** EEG signals. */
@NullMarked
package org.tsutae.eeg;

import org.jspecify.annotations.NullMarked;
