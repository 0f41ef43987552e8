/** Yes or no from forehead light, by the method of Ozawa, Naito, Tanaka and Wada: see {@code docs/nirs.md}. */
@NullMarked
package org.tsutae.nirs;

import org.jspecify.annotations.NullMarked;
