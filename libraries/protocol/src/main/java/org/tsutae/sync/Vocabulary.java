package org.tsutae.sync;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The words that a patient has beside the built-in ones: the clinic's, their studies' and their own. */
public final class Vocabulary {
    public static final int MAX_ADDITIONS = 200;

    /** The most that a {@link Reply} may weigh. */
    public static final int MAX_REPLY_BYTES = 16 << 20;

    private Vocabulary() {}

    /**
     * A word of some dictionary.
     *
     * @param weight how likely it is, where 1 is like a common word
     * @param personal whether it is in the patient's own dictionary
     */
    public record Entry(
            String language, String text, String reading, double weight, List<String> topics, boolean personal) {}

    /** A word added at the bedside. It is taken once for its {@code id}, so a repeat never undoes a removal. */
    public record Addition(UUID id, String language, String text, String reading, List<String> topics) {}

    /** The {@code revision} is that of the last reply, if there was one. */
    public record Request(int version, @Nullable String revision, List<Addition> additions) {}

    /**
     * The server's answer.
     *
     * @param receipts one for each addition, in order
     * @param entries all the words, with the additions; absent when the revision is the one that was sent
     */
    public record Reply(
            int version,
            List<Delivery.Receipt> receipts,
            String revision,
            @Nullable List<Entry> entries) {}
}
