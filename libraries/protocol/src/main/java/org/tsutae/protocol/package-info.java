/** What agent and server agree on: how values are written as JSON and how raw data is named. */
@NullMarked
package org.tsutae.protocol;

import org.jspecify.annotations.NullMarked;
