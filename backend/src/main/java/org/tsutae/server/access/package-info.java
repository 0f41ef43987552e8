/** Who is asking, and which sites' patients they may see. What is out of scope answers as if absent. */
@NullMarked
package org.tsutae.server.access;

import org.jspecify.annotations.NullMarked;
