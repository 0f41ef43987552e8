/** The word procedure of Ozawa, Naito, Tanaka and Wada: three vowels, found by yes/no questions. */
@NullMarked
package org.tsutae.vowels;

import org.jspecify.annotations.NullMarked;
