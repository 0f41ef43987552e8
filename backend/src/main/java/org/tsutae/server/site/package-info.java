/** The clinics of an installation. A patient belongs to one, and a clinician to one or more. */
@NullMarked
package org.tsutae.server.site;

import org.jspecify.annotations.NullMarked;
