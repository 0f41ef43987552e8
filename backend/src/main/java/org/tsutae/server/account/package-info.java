/** Accounts and how they come to be, signing in with password and second factor, and API tokens. */
@NullMarked
package org.tsutae.server.account;

import org.jspecify.annotations.NullMarked;
