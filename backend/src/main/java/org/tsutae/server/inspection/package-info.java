/** The audit trail as auditors and administrators read it: search, export, verification and checkpoints. */
@NullMarked
package org.tsutae.server.inspection;

import org.jspecify.annotations.NullMarked;
