package org.tsutae.agent.channel;

import java.util.Map;

/**
 * A way of hearing yes and no. Conversations see only questions and outcomes, so they work with any channel.
 */
public sealed interface YesNoChannel permits SignalChannel, KeyedChannel {
    String name();

    String method();

    /** Every figure of the method, by the names that study protocols use. */
    Map<String, Double> parameters();

    /** The same method with these parameters. Throws {@link IllegalArgumentException} if it cannot use them. */
    YesNoChannel with(Map<String, Double> parameters);

    /** Such as {@code nirs.adaptive}. */
    default String id() {
        return name() + "." + method();
    }
}
