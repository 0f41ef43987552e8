/** Patients, and the one gate through which an account reaches them and all that is theirs. */
@NullMarked
package org.tsutae.server.patient;

import org.jspecify.annotations.NullMarked;
