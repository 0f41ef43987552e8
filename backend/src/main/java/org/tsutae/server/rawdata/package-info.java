/** Raw chunks and models, named by their SHA-256. Each patient has their own, so a hash opens nobody else's. */
@NullMarked
package org.tsutae.server.rawdata;

import org.jspecify.annotations.NullMarked;
