/** A clinician's patients: the list, and each patient's words, sessions and devices on one page. */
@NullMarked
package org.tsutae.server.caseload;

import org.jspecify.annotations.NullMarked;
