/** The people at a patient's bedside, and the dated authority by which one may decide for the patient. */
@NullMarked
package org.tsutae.server.partner;

import org.jspecify.annotations.NullMarked;
