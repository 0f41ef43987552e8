/** Where each patient stands: enrolment in studies, joined with consent and approval, and what a home is told of it. */
@NullMarked
package org.tsutae.server.enrolment;

import org.jspecify.annotations.NullMarked;
