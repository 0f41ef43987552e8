/** The languages a patient can answer in, and how their words are read and spelled. */
@NullMarked
package org.tsutae.language;

import org.jspecify.annotations.NullMarked;
