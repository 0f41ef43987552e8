/** Words with their readings and topics, looked up by key or by what a partner types. */
@NullMarked
package org.tsutae.dictionary;

import org.jspecify.annotations.NullMarked;
