/** Yes/no channels: how a trial's samples become an answer or "unclear", and how that is learned. */
@NullMarked
package org.tsutae.agent.channel;

import org.jspecify.annotations.NullMarked;
