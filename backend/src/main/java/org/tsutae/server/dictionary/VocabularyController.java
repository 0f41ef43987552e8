package org.tsutae.server.dictionary;

import jakarta.servlet.http.HttpServletRequest;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import org.tsutae.server.access.NoAccount;
import org.tsutae.server.device.Sender;
import org.tsutae.server.intake.SyncMessages;
import org.tsutae.sync.Sync;
import org.tsutae.sync.Vocabulary;

/** The sync route for words. Like the others, it is guarded by the device's token. */
@RestController
@NoAccount
class VocabularyController {
    private final Vocabularies vocabularies;

    VocabularyController(Vocabularies vocabularies) {
        this.vocabularies = vocabularies;
    }

    @PostMapping(Sync.VOCABULARY)
    ResponseEntity<byte[]> exchange(@AuthenticationPrincipal Sender sender, HttpServletRequest request) {
        Vocabulary.Request asked = SyncMessages.read(request, Vocabulary.Request.class);
        if (asked.additions().size() > Vocabulary.MAX_ADDITIONS) {
            throw SyncMessages.tooLarge("A request holds at most " + Vocabulary.MAX_ADDITIONS + " words.");
        }
        return SyncMessages.json(vocabularies.exchange(sender, asked));
    }
}
