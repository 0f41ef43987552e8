/** The program in the home. It works with no network, no server and no study. */
@NullMarked
package org.tsutae.agent;

import org.jspecify.annotations.NullMarked;
