package org.tsutae.agent.clinic;

import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tsutae.agent.store.StoreException;
import org.tsutae.agent.vocabulary.OurWords;
import org.tsutae.consent.ConsentModule;
import org.tsutae.sync.Home;
import org.tsutae.sync.Sync;
import org.tsutae.sync.Vocabulary;

/** Trades the words added here for the clinic's. Nothing that goes wrong with it holds up the rest of sync. */
final class WordExchange {
    private static final Logger LOG = LoggerFactory.getLogger(WordExchange.class);

    private final ServerLine line;
    private final OurWords words;
    private boolean failing;

    WordExchange(ServerLine line, OurWords words) {
        this.line = line;
        this.words = words;
    }

    /** Writes through {@code store}, which drops the answer of a server that has been replaced meanwhile. */
    void run(Home home, Consumer<Runnable> store) {
        boolean sharing = home.care().stands(ConsentModule.CARE_SHARING);
        try {
            List<Vocabulary.Addition> additions = sharing ? words.unsent(Vocabulary.MAX_ADDITIONS) : List.of();
            Vocabulary.Request request =
                    new Vocabulary.Request(Sync.VERSION, words.revision().orElse(null), additions);
            Vocabulary.Reply reply = line.post(Sync.VOCABULARY, request, Vocabulary.MAX_REPLY_BYTES)
                    .read(Vocabulary.Reply.class);
            if (reply.version() != Sync.VERSION || reply.receipts().size() != additions.size()) {
                throw new CallFailure(CallFailure.Kind.GARBLED, "the receipts do not match the words");
            }
            store.accept(() -> words.settle(additions, reply, sharing));
            failing = false;
        } catch (CallFailure | StoreException e) {
            if (!failing && !Thread.currentThread().isInterrupted()) {
                LOG.info("The clinic's words were not fetched ({}). Those already here still serve.", e.getMessage());
            }
            failing = true;
        }
    }
}
