/** A study's participants by pseudonym: their consent laid against their sessions, and the exceptions that an auditor should look at. */
@NullMarked
package org.tsutae.server.ethics;

import org.jspecify.annotations.NullMarked;
