/** Files that survive a power cut, and the backups made of them. */
@NullMarked
package org.tsutae.disk;

import org.jspecify.annotations.NullMarked;
