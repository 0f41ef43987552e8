/** How the installation is doing, for its administrator: numbers only, and never whose. */
@NullMarked
package org.tsutae.server.health;

import org.jspecify.annotations.NullMarked;
