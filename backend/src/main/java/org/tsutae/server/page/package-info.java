/** What every page shares: its language, and how errors are told. */
@NullMarked
package org.tsutae.server.page;

import org.jspecify.annotations.NullMarked;
