/** What all routes under /api/v1 share: their lists and their OpenAPI description. */
@NullMarked
package org.tsutae.server.api;

import org.jspecify.annotations.NullMarked;
