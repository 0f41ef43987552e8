/** Text from outside, made fit to store and to show on one line. */
@NullMarked
package org.tsutae.server.text;

import org.jspecify.annotations.NullMarked;
