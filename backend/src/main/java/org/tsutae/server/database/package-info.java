/** PostgreSQL: the server's own or an outside one, checked to be durable either way. */
@NullMarked
package org.tsutae.server.database;

import org.jspecify.annotations.NullMarked;
